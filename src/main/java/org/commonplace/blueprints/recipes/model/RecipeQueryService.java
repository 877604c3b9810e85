package org.commonplace.blueprints.recipes.model;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Details;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;

/** Loads the recipes that a viewer may see. */
@ApplicationScoped
public class RecipeQueryService {
    @Inject
    Entries entries;

    @Inject
    Details details;

    public Recipe read(Viewer viewer, EntryRef ref) {
        return details.current(() -> entries.find(viewer, ref), RecipeBody.class, RecipeBody::join);
    }

    public Recipe readOwn(User author, EntryRef ref) {
        return details.current(() -> entries.findOwn(author, ref), RecipeBody.class, RecipeBody::join);
    }

    public Stream<Recipe> all(Viewer viewer, List<Entry> page) {
        return details.all(viewer, page, details.of(page, RecipeBody.class), RecipeBody.class, RecipeBody::join);
    }
}
