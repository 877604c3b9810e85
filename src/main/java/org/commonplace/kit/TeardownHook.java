package org.commonplace.kit;

import org.jspecify.annotations.Nullable;

/** Runs after the other hooks in every request of its blueprint, however that ended, and before the body is sent. */
public interface TeardownHook {

    /** Gets the exception that the request failed with, even if a mapper has answered it. */
    void teardown(@Nullable Throwable failure);
}
