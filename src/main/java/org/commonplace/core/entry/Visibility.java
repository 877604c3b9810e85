package org.commonplace.core.entry;

/** Whom an author shows an entry to. {@link VisibilityRule} applies it. */
public enum Visibility {
    PUBLIC,
    UNLISTED,
    MEMBERS,
    FOLLOWERS,
    PRIVATE
}
