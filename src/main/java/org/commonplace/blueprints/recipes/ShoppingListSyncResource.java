package org.commonplace.blueprints.recipes;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonplace.blueprints.recipes.shopping.ShoppingItemService;
import org.commonplace.blueprints.recipes.shopping.ShoppingListQueryService;
import org.commonplace.blueprints.recipes.shopping.Tick;
import org.commonplace.core.Refusal;
import org.commonplace.web.ApiResource;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.page.Form;

/** Answers the script that keeps an open shopping list up to date. It is under the path of the list's pages, and uses their session. */
@RecipesBinding
@Path("/recipes/lists")
@ApplicationScoped
public class ShoppingListSyncResource extends ApiResource {
    private static final Pattern TICK = Pattern.compile("(\\d{1,18}) (true|false) (\\d{1,15}) (\\d{1,18})");

    @Inject
    ShoppingListQueryService lists;

    @Inject
    ShoppingItemService items;

    @Inject
    Clock clock;

    /** {@code now} is the server's time in milliseconds. Ticks are timed by it, because the clocks of two phones can differ. */
    public record ListState(long version, long now) implements JsonOutput {}

    /** Each tick has an item's id, its state, its time and the version of the list that was shown, with spaces between them. */
    public record SyncForm(List<String> tick) implements Form {}

    @GET
    @Path("{id}/state")
    public ListState listState(@PathParam("id") long id) {
        return new ListState(lists.find(current.user(), id).version(), clock.millis());
    }

    @POST
    @Path("{id}/state")
    public ListState syncTicks(@PathParam("id") long id, SyncForm form) {
        Map<Long, Tick> ticks = new HashMap<>();
        for (String text : form.tick()) {
            Matcher parts = TICK.matcher(text);
            if (!parts.matches()) {
                throw new Refusal.Invalid("tick", msg("Open the list again, and repeat your ticks"));
            }
            ticks.put(
                    Long.valueOf(parts.group(1)),
                    new Tick(
                            Boolean.parseBoolean(parts.group(2)),
                            Optional.of(Instant.ofEpochMilli(Long.parseLong(parts.group(3)))),
                            Optional.of(Long.valueOf(parts.group(4)))));
        }
        items.tick(current.user(), id, ticks);
        return listState(id);
    }
}
