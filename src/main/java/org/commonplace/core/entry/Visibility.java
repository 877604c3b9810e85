package org.commonplace.core.entry;

import java.util.Optional;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.text.ExternalNames;

/** Who may see an entry. {@link VisibilityRule} enforces it. */
@ExtensionApi
public enum Visibility {
    PUBLIC,
    UNLISTED,
    MEMBERS,
    FOLLOWERS,
    PRIVATE,
    /** The members of the groups in the entry's {@link Audience}. */
    GROUPS;

    /** Parses a form field. An empty field means no change. */
    public static Optional<Visibility> typed(String word) {
        return Optional.of(word)
                .filter(text -> !text.isEmpty())
                .map(text -> ExternalNames.parse(Visibility.class, text, "visibility"));
    }
}
