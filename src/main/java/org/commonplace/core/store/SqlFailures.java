package org.commonplace.core.store;

import jakarta.transaction.HeuristicMixedException;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.transaction.xa.XAException;
import org.jspecify.annotations.Nullable;

/** Tells what the database meant, under however many layers of the server's exceptions. */
public final class SqlFailures {

    /** A connection exception; PostgreSQL stopping or starting; H2 closed. */
    private static final Pattern OUTAGE = Pattern.compile("08...|57P..|90098|90121");

    private SqlFailures() {}

    /** Whether a write failed because a unique value exists, as when two requests race for it. */
    public static boolean isDuplicate(Throwable failure) {
        return states(failure).anyMatch("23505"::equals);
    }

    /** Whether a write failed because the entry or member that it refers to was deleted at that moment. */
    public static boolean isOrphan(Throwable failure) {
        return states(failure).anyMatch(state -> state.equals("23503") || state.equals("23506"));
    }

    /** For what a page can do without, the page that reports an outage above all. Call it outside a transaction. */
    public static <T> Optional<T> unlessDown(Supplier<T> read) {
        try {
            return Optional.of(read.get());
        } catch (RuntimeException e) {
            if (isOutage(e)) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** Whether the database could not be reached, was stopping or starting, or did not confirm a commit. */
    public static boolean isOutage(Throwable failure) {
        return states(failure).anyMatch(state -> OUTAGE.matcher(state).matches()) || isUnconfirmedCommit(failure);
    }

    /** Transaction managers report this without the driver's exception. */
    public static boolean isUnconfirmedCommit(Throwable failure) {
        return causes(failure)
                .anyMatch(cause -> cause instanceof XAException || cause instanceof HeuristicMixedException);
    }

    private static Stream<String> states(Throwable failure) {
        return causes(failure)
                .flatMap(cause -> Stream.ofNullable(cause instanceof SQLException sql ? sql.getSQLState() : null));
    }

    private static Set<Throwable> collect(@Nullable Throwable failure, Set<Throwable> found) {
        if (failure != null && found.add(failure)) {
            collect(failure.getCause(), found);
            Stream.of(failure.getSuppressed()).forEach(suppressed -> collect(suppressed, found));
        }
        return found;
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return collect(failure, new HashSet<>()).stream();
    }
}
