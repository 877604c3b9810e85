package org.commonplace.blueprints.events.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.regex.Pattern;
import org.commonplace.blueprints.events.model.Attendance;
import org.commonplace.core.text.ExternalNames;

/** Writes who has answered for one date as CSV (RFC 4180). */
public final class AttendeeCsv {
    /** A spreadsheet would take such a value for a formula, a number, a date or a truth value. */
    private static final Pattern NOT_TEXT =
            Pattern.compile("(?is)[\\s\\p{Z}]*+[=+@＝＋－＠-].*|[\\d\\s.,:/%e-]+|true|false");

    private AttendeeCsv() {}

    /** The byte order mark tells Excel that the file is UTF-8. */
    public static byte[] of(Attendance attendance) {
        return attendance.attendees().stream()
                .sorted(Comparator.comparing(Attendance.Attendee::standing))
                .map(each -> String.join(
                        ",",
                        text(each.member().name()),
                        text(each.member().username()),
                        ExternalNames.of(each.standing()),
                        each.reply().answeredAt().truncatedTo(ChronoUnit.SECONDS) + "\r\n"))
                .collect(joining("", "\uFEFFname,username,answer,answered_at\r\n", ""))
                .getBytes(UTF_8);
    }

    /** A spreadsheet that splits at semicolons ignores the quotes of all but the first field, so what follows one is marked as text too. */
    static String text(String value) {
        String safe = (NOT_TEXT.matcher(value).matches() ? "'" : "") + value.replaceAll(";(?=[\\s\"]*[=+@-])", ";'");
        return "\"" + safe.replace("\"", "\"\"") + "\"";
    }
}
