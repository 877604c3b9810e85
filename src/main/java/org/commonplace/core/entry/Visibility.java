package org.commonplace.core.entry;

import java.util.Optional;
import org.commonplace.core.text.Words;

/** Whom an author shows an entry to. {@link VisibilityRule} applies it. */
public enum Visibility {
    PUBLIC,
    UNLISTED,
    MEMBERS,
    FOLLOWERS,
    PRIVATE;

    /** From a form, in which an empty field asks for no change. */
    public static Optional<Visibility> typed(String word) {
        return Optional.of(word)
                .filter(text -> !text.isEmpty())
                .map(text -> Words.parse(Visibility.class, text, "visibility"));
    }
}
