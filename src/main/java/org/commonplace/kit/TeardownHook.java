package org.commonplace.kit;

import org.jspecify.annotations.Nullable;

/** Runs after the other hooks and before the body is sent, for every request of its blueprint, whether or not it failed. */
public interface TeardownHook {

    /** Receives the exception that the request failed with, if any, even if a mapper has handled it. */
    void teardown(@Nullable Throwable failure);
}
