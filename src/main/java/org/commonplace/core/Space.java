package org.commonplace.core;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.commonplace.core.discussion.DiscussionSignals;
import org.commonplace.core.entry.EntrySignals;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.core.text.Sizes;
import org.jspecify.annotations.Nullable;

/** Keeps the last of the data directory's disk free, so that members can still read, sign in, edit and delete when it fills. */
@ApplicationScoped
public class Space {
    private static final long RESERVE = 64 << 20;

    @Inject
    Settings settings;

    /** Call it before storing something new there. It fails as a write to a full disk would. */
    public void check() {
        if (isShort()) {
            throw shortage(null);
        }
    }

    /** A commit that H2 could not write reaches us without its cause, and would pass for an outage. */
    public Throwable explain(Throwable failure) {
        return settings.database().isH2() && SqlFailures.isOutage(failure) && isShort() ? shortage(failure) : failure;
    }

    /** A file system that cannot tell gives zero for both. */
    private boolean isShort() {
        File data = settings.data().toFile();
        return !settings.database().isInMemory() && data.getUsableSpace() < RESERVE && data.getTotalSpace() > 0;
    }

    private UncheckedIOException shortage(@Nullable Throwable cause) {
        return new UncheckedIOException(
                new IOException("Less than " + Sizes.of(RESERVE) + " is free for " + settings.data(), cause));
    }

    /** An edit may use the reserve: it is how an author takes something back. */
    void written(@Observes EntrySignals.EntryChanged signal) {
        if (signal.entry().version() == 1) {
            checkForRows();
        }
    }

    void commented(@Observes DiscussionSignals.Commented signal) {
        checkForRows();
    }

    private void checkForRows() {
        if (settings.database().isH2()) {
            check();
        }
    }
}
