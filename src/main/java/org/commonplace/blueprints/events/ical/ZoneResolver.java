package org.commonplace.blueprints.events.ical;

import static org.commonplace.core.i18n.Message.msg;

import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.VTimeZone;
import java.io.StringReader;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.Texts;

/** Finds the time zones that a file names. Outlook uses the names of Windows, or names of its own that only the file defines. */
final class ZoneResolver {
    private final List<Component> components;
    private final ZoneId own;
    private final Instant now;
    private final Map<String, Optional<ZoneId>> found = new HashMap<>();

    ZoneResolver(List<Component> components, ZoneId own, Instant now) {
        this.components = components;
        this.own = own;
        this.now = now;
    }

    /** Returns the zone for times that name none: the calendar's, or else the member's. */
    ZoneId fallback() {
        return find(components.get(0).text("X-WR-TIMEZONE")).orElse(own);
    }

    ZoneId require(String name) {
        return find(name)
                .orElseThrow(() ->
                        new Refusal.Malformed(msg("Its time zone “{zone}” is not known", Texts.excerpt(name, 80))));
    }

    private Optional<ZoneId> find(String name) {
        return found.computeIfAbsent(
                name,
                unused -> named(name)
                        .or(() -> Optional.ofNullable(TimeZone.getIDForWindowsID(name, null))
                                .flatMap(ZoneResolver::named))
                        .or(() -> named(name.replaceFirst("^/[^/]*/[^/]*/", "")))
                        .or(() -> withSameRules(name)));
    }

    private static Optional<ZoneId> named(String id) {
        return ZoneId.getAvailableZoneIds().contains(id) ? Optional.of(ZoneId.of(id)) : Optional.empty();
    }

    /** Prefers a zone whose city is in the name, and then the member's own. */
    private Optional<ZoneId> withSameRules(String name) {
        return components.stream()
                .filter(each ->
                        each.name().equals("VTIMEZONE") && each.text("TZID").equals(name))
                .findFirst()
                .flatMap(ZoneResolver::rulesOf)
                .flatMap(rules -> ZoneId.getAvailableZoneIds().stream()
                        .filter(id -> id.contains("/") && !id.startsWith("SystemV"))
                        .sorted(Comparator.comparing((String id) -> !name.contains(
                                        id.replaceFirst(".*/", "").replace('_', ' ')))
                                .thenComparing(id -> !id.equals(own.getId()))
                                .thenComparing(Comparator.naturalOrder()))
                        .map(ZoneId::of)
                        .filter(zone -> agreeForAYear(zone, rules))
                        .findFirst());
    }

    private static Optional<TimeZone> rulesOf(Component definition) {
        try {
            return Optional.ofNullable(
                    VTimeZone.create(new StringReader(String.join("\r\n", definition.lines()) + "\r\n")));
        } catch (IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }

    private boolean agreeForAYear(ZoneId zone, TimeZone rules) {
        return IntStream.range(0, 366)
                .mapToObj(day -> now.plus(Duration.ofDays(day)))
                .allMatch(time -> zone.getRules().getOffset(time).getTotalSeconds() * 1000
                        == rules.getOffset(time.toEpochMilli()));
    }
}
