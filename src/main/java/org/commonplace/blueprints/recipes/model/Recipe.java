package org.commonplace.blueprints.recipes.model;

import java.util.Optional;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.core.entry.Detailed;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.media.Media;
import org.jspecify.annotations.Nullable;

/** Combines a recipe's entry with its content, photo and origin. */
public record Recipe(Entry entry, RecipeContent content, Optional<Media> photo, Origin origin) implements Detailed {

    /**
     * Identifies the recipe that this one was copied from. The author's name is kept when the original is deleted.
     *
     * @param entryId the id of the original, which may be hidden from the viewer
     * @param author the user name of the original's author, or empty if this recipe is not a copy
     */
    public record Origin(@Nullable Long entryId, String author) {
        public static final Origin NONE = new Origin(null, "");
    }
}
