package org.commonplace.core;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Logger;
import org.commonplace.core.settings.SetupException;

/** Servers bury the reason for a failed start under their own exceptions, so it gets one line of the log to itself. */
public final class StartFailure {
    private static final Logger LOG = Logger.getLogger(StartFailure.class.getName());
    private static final AtomicBoolean REPORTED = new AtomicBoolean();

    private StartFailure() {}

    public static void report(RuntimeException reason) {
        if (!REPORTED.getAndSet(true)) {
            LOG.severe(SetupException.HEADLINE + reason.getMessage());
        }
    }
}
