package org.commonplace.blueprints.history;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.store.Slice;
import org.commonplace.core.trash.TrashService;
import org.commonplace.web.Pager;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.page.PageController;

@HistoryBinding
@Controller
@Path("/trash")
@ApplicationScoped
public class TrashController extends PageController {
    /** A later time is outside the range that the databases store. */
    private static final long MAX_MILLIS = Instant.parse("9999-01-01T00:00:00Z").toEpochMilli();

    @Inject
    TrashService trash;

    @Inject
    Kinds kinds;

    @Inject
    Pager pager;

    @GET
    public String trash() {
        Slice<Entry> slice = trash.list(current.user(), pager.stream(Pager.TIMELINE));
        models.put("slice", slice)
                .put(
                        "pictured",
                        trash.pictures(
                                        current.user(),
                                        slice.items().stream().map(Entry::id).toList())
                                .keySet());
        return "history/trash.jte";
    }

    @POST
    @Path("{id}/restore")
    public Response restore(@PathParam("id") long id) {
        return done(msg("Restored."), kinds.link(trash.restore(current.user(), id)));
    }

    @POST
    @Path("undo")
    public Response undo(@QueryParam("from") long from, @QueryParam("to") long to) {
        List<Entry> restored = trash.restoreDeletedBetween(current.user(), toInstant(from), toInstant(to));
        if (restored.isEmpty()) {
            return done(msg("That is no longer in the bin."), links.to(".trash"));
        }
        return done(
                msg("Restored."),
                kinds.link(restored.stream()
                        .filter(entry -> kinds.of(entry).isCollection())
                        .findFirst()
                        .orElse(restored.get(0))));
    }

    @POST
    @Path("{id}/delete")
    public Response purge(@PathParam("id") long id) {
        trash.purge(current.user(), id);
        return done(msg("Deleted permanently."), links.to(".trash"));
    }

    @POST
    @Path("empty")
    public Response empty() {
        trash.empty(current.user());
        return done(msg("Deleted permanently."), links.to(".trash"));
    }

    private static Instant toInstant(long millis) {
        return Instant.ofEpochMilli(Math.max(0, Math.min(millis, MAX_MILLIS)));
    }
}
