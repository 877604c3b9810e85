package org.commonplace.kit;

import org.jspecify.annotations.Nullable;

/** Runs last in every request of its blueprint, however that request ended. */
public interface TeardownHook {

    /** Gets the exception that the request failed with, even if a mapper has answered it. */
    void teardown(@Nullable Throwable failure);
}
