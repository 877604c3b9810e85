package org.commonplace.core.store;

import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Stream;

/** Tells what the database meant, under however many layers of the server's exceptions. */
public final class SqlFailures {

    private SqlFailures() {}

    /** Whether a write failed because a unique value exists, as when two requests race for it. */
    public static boolean isDuplicate(Throwable failure) {
        return states(failure).anyMatch("23505"::equals);
    }

    /** Whether the database could not be reached, or was stopping or starting. */
    public static boolean isOutage(Throwable failure) {
        return states(failure).anyMatch(state -> state.startsWith("08") || state.startsWith("57P"));
    }

    private static Stream<String> states(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(50)
                .flatMap(cause -> Stream.concat(
                        Stream.ofNullable(cause instanceof SQLException sql ? sql.getSQLState() : null),
                        Stream.of(cause.getSuppressed()).flatMap(SqlFailures::states)));
    }
}
