package org.commonplace.blueprints.photos.view;

import static org.commonplace.core.i18n.Message.msg;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.util.Optional;
import java.util.function.Function;
import org.commonplace.core.Refusal;
import org.commonplace.web.request.QueryParameters;

/** Reads the dates in queries about photos. */
public final class PhotoDates {
    private PhotoDates() {}

    public static Optional<YearMonth> month(QueryParameters query, String name) {
        return parse(query, name, "2024-07", YearMonth::parse);
    }

    public static Optional<LocalDate> date(QueryParameters query, String name) {
        return parse(query, name, "2024-07-01", LocalDate::parse);
    }

    public static Optional<MonthDay> day(QueryParameters query, String name) {
        return parse(query, name, "07-01", text -> MonthDay.parse("--" + text));
    }

    /** A value must be as long as the example, which rules out the years that the databases cannot store. */
    private static <T> Optional<T> parse(
            QueryParameters query, String name, String example, Function<String, T> parser) {
        return query.get(name).map(text -> {
            try {
                return parser.apply(text.length() == example.length() ? text : "");
            } catch (DateTimeException e) {
                throw new Refusal.Invalid(name, msg("{parameter} must be a date like {example}", name, example));
            }
        });
    }
}
