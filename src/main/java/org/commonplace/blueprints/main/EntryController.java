package org.commonplace.blueprints.main;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.discussion.CommentService;
import org.commonplace.core.discussion.LikeService;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.pin.PinService;
import org.commonplace.web.Public;
import org.commonplace.web.PublicWithKey;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.entry.Card;
import org.commonplace.web.entry.CardLoader;
import org.commonplace.web.kind.EntryPageController;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.ReturnPath;
import org.jspecify.annotations.Nullable;

/** Shows the generic page that entries of every kind have, and adds and removes likes and pins. */
@MainBinding
@Path("/entries/{id}")
@ApplicationScoped
public class EntryController extends EntryPageController {
    @Inject
    CommentService comments;

    @Inject
    LikeService likes;

    @Inject
    PinService pins;

    @Inject
    ReturnPath returnPath;

    public record LikeForm(String next) implements Form {}

    @GET
    @Controller
    @Public
    @Cached
    @PublicWithKey
    public String entry(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        Entry entry = entries.find(current.viewer(), EntryRef.any(id, key));
        List<Card> cards = cardLoader.of(List.of(entry));
        models.put("entry", entry)
                .put("cards", cards)
                .put("tally", cards.get(0).tally())
                .put(
                        "comments",
                        comments.listForEntry(current.viewer(), entry, pager.stream(CardLoader.COMMENTS_PER_PAGE)));
        return "main/entry.jte";
    }

    /** An open page asks for this every few seconds, and loads the likes and comments again only if it has changed. */
    @GET
    @Public
    @Cached
    @Path("activity")
    @Produces("text/plain;charset=UTF-8")
    public String activity(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        Entry entry = entries.find(current.viewer(), EntryRef.any(id, key));
        return Secrets.hash(cardLoader.tally(entry) + comments.state(current.viewer(), entry));
    }

    @POST
    @Controller
    @Path("like")
    public Response like(@PathParam("id") long id, @QueryParam("key") @Nullable String key, LikeForm form) {
        likes.like(current.user(), EntryRef.any(id, key));
        return returnPath.redirectTo(form.next());
    }

    @POST
    @Controller
    @Path("unlike")
    public Response unlike(@PathParam("id") long id, @QueryParam("key") @Nullable String key, LikeForm form) {
        likes.unlike(current.user(), EntryRef.any(id, key));
        return returnPath.redirectTo(form.next());
    }

    @POST
    @Controller
    @Path("pin")
    public Response pin(@PathParam("id") long id) {
        pins.pin(current.user(), EntryRef.any(id, null));
        return done(msg("Pinned. Whoever can read it sees it at the top of this page."), links.to(".index"));
    }

    @POST
    @Controller
    @Path("unpin")
    public Response unpin(@PathParam("id") long id) {
        pins.unpin(current.user(), EntryRef.any(id, null));
        return done(msg("It is no longer pinned."), links.to(".index"));
    }
}
