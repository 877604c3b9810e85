package org.commonplace.blueprints.events.schedule;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.commonplace.core.i18n.Message.msg;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.fortuna.ical4j.model.Recur;
import org.commonplace.core.Refusal;
import org.commonplace.core.i18n.Message;

/** A recurrence rule of RFC 5545. It only chooses dates, so an event keeps its local time, and happens at most once a day. */
public record Recurrence(Map<String, String> parts) {
    public static final int MAX_COUNT = 1_000;
    private static final int MAX_LENGTH = 500;
    private static final String FIELD = "repeat";

    /** The parts that a rule may have, in the order in which they are written. */
    private static final List<String> NAMES = List.of(
            "FREQ",
            "INTERVAL",
            "BYMONTH",
            "BYWEEKNO",
            "BYYEARDAY",
            "BYMONTHDAY",
            "BYDAY",
            "BYSETPOS",
            "WKST",
            "COUNT",
            "UNTIL");

    private static final Pattern UNTIL = Pattern.compile("(\\d{8})(?:T(\\d{6})(Z?))?");

    public static Recurrence parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw invalid(msg("A repeat rule cannot be longer than {limit} characters", MAX_LENGTH));
        }
        Map<String, String> parts = new HashMap<>();
        for (String part : text.strip()
                .toUpperCase(Locale.ROOT)
                .replaceAll("^RRULE:|;$", "")
                .split(";", -1)) {
            String[] nameAndValue = part.split("=", -1);
            if (nameAndValue.length != 2
                    || !nameAndValue[1].matches("[A-Z0-9+-]++(?:,[A-Z0-9+-]++)*+")
                    || parts.put(nameAndValue[0], nameAndValue[1]) != null) {
                throw malformed();
            }
        }
        Recurrence rule = new Recurrence(Map.copyOf(parts));
        rule.validate();
        return rule;
    }

    /** Reads what {@link #toString} wrote, without the cost of checking it again. */
    public static Recurrence stored(String text) {
        return new Recurrence(Stream.of(text.split(";", -1))
                .map(part -> part.split("=", 2))
                .collect(toMap(part -> part[0], part -> part[1])));
    }

    private void validate() {
        if (part("FREQ").matches("SECONDLY|MINUTELY|HOURLY")
                || Stream.of("BYHOUR", "BYMINUTE", "BYSECOND").anyMatch(parts::containsKey)) {
            throw invalid(msg("An event can repeat at most once a day, and always at the time when it starts"));
        }
        if (!NAMES.containsAll(parts.keySet())
                || !hasPartsThatFitItsFrequency()
                || !part("BYMONTH").matches("(?:(?:1[0-2]|[1-9])(?:,|$))*")) {
            throw malformed();
        }
        // ical4j multiplies these lists before it drops the dates that repeat, which could take gigabytes.
        boolean hasCrossedLists = Stream.of("BYWEEKNO", "BYYEARDAY").anyMatch(parts::containsKey)
                && Stream.of("BYWEEKNO", "BYYEARDAY", "BYMONTH", "BYMONTHDAY")
                                .filter(parts::containsKey)
                                .count()
                        > 1;
        if (hasCrossedLists || !parts.values().stream().allMatch(Recurrence::isDistinctList)) {
            throw invalid(msg("A repeat rule cannot repeat a value, or combine weeks or days of the year with months"));
        }
        if (Stream.of("COUNT", "INTERVAL").anyMatch(name -> !part(name).matches("|0*([1-9]\\d{0,2}|1000)"))) {
            throw invalid(msg("The count and the interval of a repeat rule must be from 1 to {limit}", MAX_COUNT));
        }
        try {
            untilDate(LocalDate.EPOCH.atStartOfDay(ZoneOffset.UTC));
            dates(LocalDate.EPOCH, LocalDate.EPOCH, LocalDate.EPOCH.plusYears(1))
                    .forEach(date -> {});
        } catch (IllegalArgumentException | DateTimeException | IndexOutOfBoundsException e) {
            throw malformed();
        }
    }

    private static boolean isDistinctList(String list) {
        List<String> values =
                List.of(list.replaceAll("(?<=^|,)\\+?0*(?=\\d)|(?<=-)0+", "").split(",", -1));
        return Set.copyOf(values).size() == values.size();
    }

    private boolean hasPartsThatFitItsFrequency() {
        Set<String> forbidden = switch (part("FREQ")) {
            case "DAILY", "MONTHLY" -> Set.of("BYWEEKNO", "BYYEARDAY");
            case "WEEKLY" -> Set.of("BYWEEKNO", "BYYEARDAY", "BYMONTHDAY");
            case "YEARLY" -> Set.of();
            default -> throw malformed();
        };
        boolean takesNumberedDays = part("FREQ").matches("MONTHLY|YEARLY") && !parts.containsKey("BYWEEKNO");
        return forbidden.stream().noneMatch(parts::containsKey)
                && (takesNumberedDays || part("BYDAY").matches("[A-Z,]*"))
                && !(parts.containsKey("COUNT") && parts.containsKey("UNTIL"));
    }

    /** Returns a part's value, or an empty string. */
    public String part(String name) {
        return parts.getOrDefault(name, "");
    }

    public Recurrence without(String... names) {
        Map<String, String> rest = new HashMap<>(parts);
        Stream.of(names).forEach(rest::remove);
        return new Recurrence(Map.copyOf(rest));
    }

    /** Returns the last date on which an event with this start may happen. As RFC 5545 says, the start itself counts as the first. */
    LocalDate lastDate(ZonedDateTime start) {
        LocalDate first = start.toLocalDate();
        Supplier<Stream<LocalDate>> later = () -> dates(first, first.plusDays(1), Schedule.LAST_DAY);
        if (later.get().findFirst().isEmpty()) {
            throw invalid(msg("This repeat rule matches no date after the first"));
        }
        if (parts.containsKey("COUNT")) {
            return later.get().limit(Integer.parseInt(part("COUNT")) - 1L).reduce(first, (earlier, next) -> next);
        }
        LocalDate until = untilDate(start);
        if (until.isBefore(first)) {
            throw invalid(msg("The repeats cannot end before the event starts"));
        }
        return until.isAfter(Schedule.LAST_DAY) ? Schedule.LAST_DAY : until;
    }

    private LocalDate untilDate(ZonedDateTime start) {
        if (!parts.containsKey("UNTIL")) {
            return Schedule.LAST_DAY;
        }
        Matcher until = UNTIL.matcher(part("UNTIL"));
        if (!until.matches()) {
            throw malformed();
        }
        LocalDate date = LocalDate.parse(until.group(1), DateTimeFormatter.BASIC_ISO_DATE);
        if (until.group(2) == null) {
            return date;
        }
        ZonedDateTime limit = date.atTime(
                        LocalTime.parse(until.group(2), DateTimeFormatter.ofPattern("HHmmss", Locale.ROOT)))
                .atZone(until.group(3).isEmpty() ? start.getZone() : ZoneOffset.UTC)
                .withZoneSameInstant(start.getZone());
        return limit.toLocalDate().minusDays(limit.toLocalTime().isBefore(start.toLocalTime()) ? 1 : 0);
    }

    /** Whether the rule itself gives this date, when it starts on it. */
    public boolean fits(LocalDate first) {
        return dates(first, first, first).findFirst().isPresent();
    }

    /** Returns the dates from one day to another that fit the rule, whatever its end. They are computed as they are read. */
    Stream<LocalDate> dates(LocalDate first, LocalDate from, LocalDate to) {
        if (from.isAfter(to)) {
            return Stream.empty();
        }
        Map<String, String> adjusted = new HashMap<>(without("COUNT", "UNTIL").parts());
        // Without WKST, ical4j would take the first day of the week from the server's locale.
        adjusted.putIfAbsent("WKST", "MO");
        // It would look for these days only in the month of the start.
        if (part("FREQ").equals("YEARLY")
                && parts.containsKey("BYMONTHDAY")
                && !parts.containsKey("BYYEARDAY")
                && !parts.containsKey("BYWEEKNO")) {
            adjusted.putIfAbsent("BYMONTH", "1,2,3,4,5,6,7,8,9,10,11,12");
        }
        // It would take or drop a week whole, also where the week lies in two months.
        boolean filtersMonths = part("FREQ").equals("WEEKLY") && adjusted.remove("BYMONTH") != null;
        List<String> months = List.of(part("BYMONTH").split(","));
        return new Recur<LocalDate>(new Recurrence(adjusted).toString())
                .getDatesAsStream(first, from, to, -1)
                .filter(date -> !filtersMonths || months.contains(String.valueOf(date.getMonthValue())));
    }

    @Override
    public String toString() {
        return NAMES.stream()
                .filter(parts::containsKey)
                .map(name -> name + "=" + part(name))
                .collect(joining(";"));
    }

    private static Refusal malformed() {
        return invalid(msg("The repeat rule must be a valid RRULE, such as FREQ=WEEKLY;COUNT=10"));
    }

    private static Refusal invalid(Message problem) {
        return new Refusal.Invalid(FIELD, problem);
    }
}
