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

/** Classifies database errors, however deeply the application server has wrapped them in other exceptions. */
public final class SqlFailures {

    /** The SQL states for a connection failure, for PostgreSQL stopping or starting, and for a locked or closed H2 database. */
    private static final Pattern OUTAGE = Pattern.compile("08...|57P..|90020|90098|90121");

    /** The SQL states for a foreign key whose parent row is missing, for a deadlock, and for a lock timeout in H2. */
    private static final Pattern WRITE_CONFLICT = Pattern.compile("23503|23506|40001|40P01|HYT00");

    private SqlFailures() {}

    /** Whether a write failed because a unique value exists, as when two requests race for it. */
    public static boolean isDuplicate(Throwable failure) {
        return states(failure).anyMatch("23505"::equals);
    }

    /** Whether a write failed because another request was changing or deleting the same rows. */
    public static boolean isWriteConflict(Throwable failure) {
        return states(failure).anyMatch(state -> WRITE_CONFLICT.matcher(state).matches())
                || causes(failure).anyMatch(cause -> cause instanceof OptimisticLockException);
    }

    /** Whether a file or a row could not be written because disk space or permission is lacking. */
    public static boolean isDiskFault(Throwable failure) {
        return states(failure).anyMatch("53100"::equals)
                || causes(failure)
                        .anyMatch(cause -> (cause instanceof MVStoreException h2
                                        && h2.getErrorCode() == DataUtils.ERROR_WRITING_FAILED)
                                || ((cause instanceof UncheckedIOException || cause instanceof FileSystemException)
                                        && !(cause instanceof NoSuchFileException)
                                        && !(cause.getCause() instanceof NoSuchFileException)));
    }

    /**
     * Returns empty if the database is down. Use it outside a transaction, for optional data, especially on the page that reports an outage.
     * A disk fault counts too, because H2 closes its file after a failed write, and cannot open it again while the disk is full.
     */
    public static <T> Optional<T> unlessDown(Supplier<T> read) {
        try {
            return Optional.of(read.get());
        } catch (RuntimeException e) {
            if (isOutage(e) || isDiskFault(e)) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** Whether the database could not be reached, was stopping or starting, or did not confirm a commit. */
    public static boolean isOutage(Throwable failure) {
        return states(failure).anyMatch(state -> OUTAGE.matcher(state).matches()) || isUnconfirmedCommit(failure);
    }

    /** Whether a commit's outcome is unknown. Transaction managers report this without the driver's exception. */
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
