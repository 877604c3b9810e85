package org.commonplace.blueprints.recipes.model;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.store.Condition;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;

/** Keeps each member's favourite recipes, which nobody else is told of. */
@ApplicationScoped
public class FavouriteService {
    @PersistenceContext
    EntityManager em;

    @Inject
    RecipeService recipeService;

    @Inject
    Entries entries;

    @Inject
    UserService users;

    /** It takes no key, because another member's unlisted recipe is in no list, and so could not be found among the favourites. */
    @Transactional
    public void add(User member, long recipeId) {
        users.lock(member);
        Entry entry = entries.findAndLock(Viewer.of(member), recipeService.ref(recipeId, null));
        if (among(Viewer.of(member), List.of(entry)).isEmpty()) {
            em.persist(new RecipeFavourite(member, recipeId));
        }
    }

    @Transactional
    public void remove(User member, long recipeId) {
        Queries.update(
                em,
                "delete from RecipeFavourite f where f.userId = :member and f.recipeId = :recipe",
                Map.of("member", member.id(), "recipe", recipeId));
    }

    /** Returns the ids of those recipes that are the viewer's favourites. */
    public Set<Long> among(Viewer viewer, List<Entry> recipes) {
        return viewer.user()
                .filter(member -> !recipes.isEmpty())
                .map(member -> Set.copyOf(new Select<>(em, RecipeFavourite.class)
                        .where(
                                "e.userId = :member and e.recipeId in :ids",
                                Map.of(
                                        "member",
                                        member.id(),
                                        "ids",
                                        recipes.stream().map(Entry::id).toList()))
                        .values("recipeId", Long.class)))
                .orElse(Set.of());
    }

    /** Returns the favourites that the member may still see. */
    public List<Entry> all(User member) {
        Viewer viewer = Viewer.of(member);
        return entries.listed(viewer, recipeService.published())
                .where(isFavouriteOf(viewer))
                .all();
    }

    static Condition isFavouriteOf(Viewer viewer) {
        return viewer.user()
                .map(member -> new Condition(
                        "e.id in (select f.recipeId from RecipeFavourite f where f.userId = :member)",
                        Map.of("member", member.id())))
                .orElse(new Condition("1 = 0", Map.of()));
    }
}
