package org.commonplace.web.json;

import org.commonplace.annotation.ExtensionApi;

/**
 * Marks a record that a resource method takes as its JSON body, with names in snake case. A component is required, unless it is an
 * {@code Optional} (may be omitted) or {@code @Nullable} (may be omitted or null). An {@code Optional} of an {@code Optional}
 * distinguishes omitted from null. A value can be a string, enum, {@code Instant}, {@code long}, {@code boolean}, record or list.
 * Unknown fields are ignored, so that a client can send back what GET returned.
 */
@ExtensionApi
public interface JsonInput {
    /** Marks a nested record that may also be sent as a plain string, which becomes its first component. */
    interface OrText {}
}
