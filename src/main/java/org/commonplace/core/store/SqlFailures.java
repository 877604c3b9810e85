package org.commonplace.core.store;

import jakarta.persistence.OptimisticLockException;
import jakarta.transaction.HeuristicMixedException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.transaction.xa.XAException;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;

/** Tells what the database meant, under however many layers of the server's exceptions. */
public final class SqlFailures {

    /** A connection exception; PostgreSQL stopping or starting; H2 closed. */
    private static final Pattern OUTAGE = Pattern.compile("08...|57P..|90098|90121");

    /** A foreign key without its row; a deadlock; H2 tired of waiting for a lock. */
    private static final Pattern LOST_RACE = Pattern.compile("23503|23506|40001|40P01|HYT00");

    private SqlFailures() {}

    /** Whether a write failed because a unique value exists, as when two requests race for it. */
    public static boolean isDuplicate(Throwable failure) {
        return states(failure).anyMatch("23505"::equals);
    }

    /** Whether a write failed because another request was changing or deleting the same rows. */
    public static boolean isLostRace(Throwable failure) {
        return states(failure).anyMatch(state -> LOST_RACE.matcher(state).matches())
                || causes(failure).anyMatch(cause -> cause instanceof OptimisticLockException);
    }

    /** Whether a file or a row could not be written for want of room or of the right to. */
    public static boolean isDiskFault(Throwable failure) {
        return states(failure).anyMatch("53100"::equals)
                || causes(failure)
                        .anyMatch(cause -> (cause instanceof MVStoreException h2
                                        && h2.getErrorCode() == DataUtils.ERROR_WRITING_FAILED)
                                || ((cause instanceof UncheckedIOException || cause instanceof FileSystemException)
                                        && !(cause instanceof NoSuchFileException)
                                        && !(cause.getCause() instanceof NoSuchFileException)));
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
