package org.commonplace.core.archive;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A value in an export's JSON. Products change their formats, so a value that is missing or of another type reads as empty. Names match
 * whatever their case and underscores: {@code org_url} finds {@code orgURL}.
 *
 * @param value a map, a list, or a scalar as text
 */
public record JsonNode(Object value) {
    public static final JsonNode MISSING = new JsonNode("");

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,18}(\\.\\d{1,20})?");
    private static final Pattern TIME = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?))? ?(Z|[+-]\\d\\d(?::?\\d\\d)?)?");
    /** As seconds this is in the year 5138, so a larger number counts milliseconds. */
    private static final long MAX_SECONDS = 100_000_000_000L;

    static String key(String name) {
        return name.replace("_", "").toLowerCase(Locale.ROOT);
    }

    /** Returns the first of these fields that is not empty. */
    public JsonNode get(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.ofNullable(value instanceof Map<?, ?> fields ? fields.get(key(name)) : null))
                .map(JsonNode::new)
                .filter(node -> !node.isEmpty())
                .findFirst()
                .orElse(MISSING);
    }

    public JsonNode at(int index) {
        return value instanceof List<?> items && index >= 0 && index < items.size()
                ? new JsonNode(items.get(index))
                : MISSING;
    }

    /** Returns the items of a list. Any other value that is not empty is a list of one. */
    public List<JsonNode> items() {
        return value instanceof List<?> items
                ? items.stream().map(JsonNode::new).toList()
                : isEmpty() ? List.of() : List.of(this);
    }

    public List<JsonNode> items(String... names) {
        return get(names).items();
    }

    /** Returns the values of an object's fields. */
    public List<JsonNode> values() {
        return value instanceof Map<?, ?> fields
                ? fields.values().stream().map(JsonNode::new).toList()
                : List.of();
    }

    /** Returns a scalar as it is written. */
    public String text() {
        return value instanceof String text ? text : "";
    }

    /** Returns a field's text without the spaces around it. */
    public String text(String... names) {
        return get(names).text().strip();
    }

    public boolean isTrue(String... names) {
        return text(names).matches("(?i)true|1");
    }

    public Optional<BigDecimal> number() {
        return Optional.of(text().strip()).filter(NUMBER.asMatchPredicate()).map(BigDecimal::new);
    }

    /** Returns a whole number, or zero. */
    public int integer() {
        return number().map(BigDecimal::intValue).orElse(0);
    }

    /** Reads seconds or milliseconds since 1970, or ISO 8601. A time without an offset is read as UTC. Zero is no time. */
    public Optional<Instant> time() {
        Matcher iso = TIME.matcher(text().strip());
        try {
            Optional<Instant> time = iso.matches()
                    ? Optional.of(LocalDateTime.parse(iso.group(1) + "T" + requireNonNullElse(iso.group(2), "00:00"))
                            .toInstant(ZoneOffset.of(requireNonNullElse(iso.group(3), "Z"))))
                    : number().map(BigDecimal::longValue)
                            .filter(count -> count != 0)
                            .map(count -> Math.abs(count) > MAX_SECONDS
                                    ? Instant.ofEpochMilli(count)
                                    : Instant.ofEpochSecond(count));
            return time.filter(found -> found.atOffset(ZoneOffset.UTC).getYear() >= 1800
                    && found.atOffset(ZoneOffset.UTC).getYear() <= 9000);
        } catch (DateTimeException notATime) {
            return Optional.empty();
        }
    }

    public boolean isEmpty() {
        return value.equals("")
                || (value instanceof Map<?, ?> fields && fields.isEmpty())
                || (value instanceof List<?> items && items.isEmpty());
    }

    /** Returns a copy with only these fields, which takes less memory. */
    public JsonNode only(Collection<String> names) {
        Map<String, Object> kept = new HashMap<>();
        names.stream()
                .filter(name -> !get(name).isEmpty())
                .forEach(name -> kept.put(key(name).intern(), get(name).value));
        return new JsonNode(Map.copyOf(kept));
    }

    /** Returns a copy in which this field has another value. */
    public JsonNode with(String name, JsonNode field) {
        Map<Object, Object> copy = new HashMap<>(value instanceof Map<?, ?> fields ? fields : Map.of());
        copy.put(key(name), field.value);
        return new JsonNode(copy);
    }

    public static JsonNode listOf(Stream<JsonNode> items) {
        return new JsonNode(items.map(JsonNode::value).toList());
    }
}
