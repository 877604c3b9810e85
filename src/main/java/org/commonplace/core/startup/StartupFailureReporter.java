package org.commonplace.core.startup;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Logger;
import org.commonplace.core.settings.SetupException;

/** Logs the reason for a failed start once, on its own line, because servers hide it among their own exceptions. */
public final class StartupFailureReporter {
    private static final Logger LOG = Logger.getLogger(StartupFailureReporter.class.getName());
    private static final AtomicBoolean REPORTED = new AtomicBoolean();

    private StartupFailureReporter() {}

    public static void report(RuntimeException reason) {
        if (!REPORTED.getAndSet(true)) {
            LOG.severe(SetupException.HEADLINE + reason.getMessage());
        }
    }
}
