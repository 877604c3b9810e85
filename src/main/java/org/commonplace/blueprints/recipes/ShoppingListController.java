package org.commonplace.blueprints.recipes;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.commonplace.blueprints.recipes.amount.UnitSystem;
import org.commonplace.blueprints.recipes.model.TypedNumber;
import org.commonplace.blueprints.recipes.shopping.ListedRecipeService;
import org.commonplace.blueprints.recipes.shopping.ShoppingItemService;
import org.commonplace.blueprints.recipes.shopping.ShoppingListChange;
import org.commonplace.blueprints.recipes.shopping.ShoppingListQueryService;
import org.commonplace.blueprints.recipes.shopping.ShoppingListService;
import org.commonplace.blueprints.recipes.shopping.Tick;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;
import org.commonplace.web.request.QueryParameters;

@RecipesBinding
@Controller
@Path("/recipes/lists")
@ApplicationScoped
public class ShoppingListController extends PageController {
    @Inject
    ShoppingListService listService;

    @Inject
    ShoppingListQueryService lists;

    @Inject
    ShoppingItemService items;

    @Inject
    ListedRecipeService listedRecipes;

    @Inject
    QueryParameters query;

    public record ListForm(String name, String groupId, boolean defaultStaples, String staples) implements Form {}

    public record ItemForm(String text) implements Form {}

    /** {@code wasTicked} has the ids that the page showed as ticked, with spaces between them. */
    public record TicksForm(List<String> ticked, String wasTicked, String seenVersion) implements Form {}

    @GET
    public String shoppingLists() {
        models.put("lists", lists.all(current.user()));
        return "recipes/lists.jte";
    }

    @POST
    public Response createList(ListForm form) {
        return forms.attempt(
                () -> backTo(listService
                        .create(
                                current.user(),
                                ShoppingListChange.named(form.name(), TypedNumber.groupId(form.groupId())))
                        .id()),
                this::shoppingLists);
    }

    @GET
    @Path("{id}")
    public String shoppingList(@PathParam("id") long id) {
        UnitSystem units =
                ExternalNames.parse(UnitSystem.class, query.get("units").orElse("written"), "units");
        models.put("view", lists.view(current.user(), id, units)).put("units", units);
        return "recipes/shopping.jte";
    }

    @GET
    @Path("{id}/settings")
    public String listSettings(@PathParam("id") long id) {
        models.put("list", lists.find(current.user(), id));
        return "recipes/listSettings.jte";
    }

    @POST
    @Path("{id}/settings")
    public Response saveList(@PathParam("id") long id, ListForm form) {
        return forms.attempt(
                () -> {
                    listService.update(
                            current.user(),
                            id,
                            new ShoppingListChange(
                                    Optional.of(form.name()),
                                    TypedNumber.groupId(form.groupId()).orElse(null),
                                    Optional.of(form.defaultStaples()),
                                    Optional.of(List.of(form.staples().split("[\\n,，、]", -1)))));
                    return done(msg("Saved."), backTo(id));
                },
                () -> listSettings(id));
    }

    @POST
    @Path("{id}/delete")
    public Response deleteList(@PathParam("id") long id) {
        listService.delete(current.user(), id);
        return done(msg("The list is deleted."), links.to(".shoppingLists"));
    }

    @POST
    @Path("{id}/items")
    public Response addItem(@PathParam("id") long id, ItemForm form) {
        return forms.attempt(
                () -> {
                    items.add(current.user(), id, form.text());
                    return backTo(id);
                },
                () -> shoppingList(id));
    }

    @POST
    @Path("{id}/items/{item}/remove")
    public Response removeItem(@PathParam("id") long id, @PathParam("item") long item) {
        items.remove(current.user(), id, item);
        return backTo(id);
    }

    /** Saves only the boxes that were changed on this page, so that the ticks which others have made meanwhile stay. */
    @POST
    @Path("{id}/ticks")
    public Response saveTicks(@PathParam("id") long id, TicksForm form) {
        Set<Long> before = ids(Stream.of(form.wasTicked().split(" ", -1)));
        Set<Long> after = ids(form.ticked().stream());
        Optional<Long> seen = ids(Stream.of(form.seenVersion())).stream().findFirst();
        items.tick(
                current.user(),
                id,
                Stream.concat(before.stream(), after.stream())
                        .filter(item -> before.contains(item) != after.contains(item))
                        .collect(toMap(item -> item, item -> new Tick(after.contains(item), Optional.empty(), seen))));
        return done(msg("Saved."), backTo(id));
    }

    @POST
    @Path("{id}/recipes/{recipe}/remove")
    public Response removeRecipe(@PathParam("id") long id, @PathParam("recipe") long recipe) {
        listedRecipes.remove(current.user(), id, recipe);
        return backTo(id);
    }

    @POST
    @Path("{id}/remove-ticked")
    public Response removeTicked(@PathParam("id") long id) {
        items.removeTicked(current.user(), id);
        return done(msg("Removed. A recipe stays on the list until all of its ingredients are ticked."), backTo(id));
    }

    @POST
    @Path("{id}/clear")
    public Response removeAll(@PathParam("id") long id) {
        items.clear(current.user(), id);
        return backTo(id);
    }

    private Response backTo(long id) {
        return links.to(".shoppingList", id)
                .query("units", query.get("units").orElse(null))
                .redirect();
    }

    private static Set<Long> ids(Stream<String> texts) {
        return texts.flatMap(text ->
                        TypedNumber.parse(text, "ticked", msg("Open the list again, and repeat your ticks")).stream())
                .collect(toSet());
    }
}
