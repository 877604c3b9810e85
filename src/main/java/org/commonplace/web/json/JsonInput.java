package org.commonplace.web.json;

/**
 * Marks a record that a resource method takes as its JSON body, with names in snake case. A component's type says how it
 * may be missing: an {@code Optional} can be left out, a {@code @Nullable} one can also be null, an {@code Optional} of
 * an {@code Optional} tells the two apart, and any other is required.
 * It can be a string, enum, {@code Instant}, {@code long}, {@code boolean}, record or list. Unknown fields are ignored, so that what GET returns can be sent back.
 */
public interface JsonInput {
    /** Marks a record inside one for which a string may stand, as its first component alone. */
    interface OrText {}
}
