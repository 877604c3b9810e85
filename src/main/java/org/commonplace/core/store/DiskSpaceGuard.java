package org.commonplace.core.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.commonplace.core.Disk;
import org.commonplace.core.database.Dialect;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.text.ByteSizeFormatter;
import org.jspecify.annotations.Nullable;

/** Reserves some free space on the data directory's disk, so that members can still read, sign in, edit and delete when it is full. */
@ApplicationScoped
public class DiskSpaceGuard {
    private static final long RESERVED_BYTES = 64 << 20;

    @Inject
    Settings settings;

    @Inject
    Dialect dialect;

    /** Call this before storing new data in the data directory. It throws the same type of exception as a write to a full disk. */
    public void requireFreeSpace() {
        requireFreeSpace(0);
    }

    /** Like {@link #requireFreeSpace()}, for data whose size is known. */
    public void requireFreeSpace(long bytes) {
        if (isLow(bytes)) {
            throw diskFullException(null);
        }
    }

    /** Reports an H2 outage as a full disk when space is low, because H2 does not give the cause of a commit that it could not write. */
    public Throwable translateFailure(Throwable failure) {
        return dialect.isEmbedded() && SqlFailures.isOutage(failure) && isLow(0) ? diskFullException(failure) : failure;
    }

    private boolean isLow(long needed) {
        return !settings.database().isInMemory() && Disk.lacksRoom(settings.data(), needed, RESERVED_BYTES);
    }

    private UncheckedIOException diskFullException(@Nullable Throwable cause) {
        return new UncheckedIOException(new IOException(
                "Less than " + ByteSizeFormatter.of(RESERVED_BYTES) + " is free for " + settings.data(), cause));
    }

    /** Call this before adding rows. It checks only if the database is in the data directory. */
    public void requireSpaceForDatabase() {
        if (dialect.isEmbedded()) {
            requireFreeSpace();
        }
    }
}
