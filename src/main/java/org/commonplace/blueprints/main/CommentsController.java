package org.commonplace.blueprints.main;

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
import java.util.List;
import java.util.Optional;
import org.commonplace.core.discussion.Comment;
import org.commonplace.core.discussion.CommentService;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.text.Texts;
import org.commonplace.kit.Link;
import org.commonplace.web.Public;
import org.commonplace.web.entry.CardLoader;
import org.commonplace.web.entry.Discussion;
import org.commonplace.web.json.Versions;
import org.commonplace.web.kind.EntryPageController;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.ReturnPath;
import org.jspecify.annotations.Nullable;

@MainBinding
@Controller
@Path("/entries/{id}/comments")
@ApplicationScoped
public class CommentsController extends EntryPageController {
    @Inject
    CommentService comments;

    @Inject
    ReturnPath returnPath;

    public record CommentForm(String content, String replyTo) implements Form {
        Optional<Long> answered() {
            return Texts.number(replyTo);
        }
    }

    public record EditForm(String content, String version) implements Form {}

    public record RemovalForm(String next) implements Form {}

    @POST
    public Response addComment(@PathParam("id") long id, @QueryParam("key") @Nullable String key, CommentForm form) {
        EntryRef ref = EntryRef.any(id, key);
        return forms.attempt(
                () -> linkTo(comments.add(
                                current.user(), ref, new CommentService.Content(form.content(), true), form.answered()))
                        .redirect(),
                () -> {
                    Entry entry = entries.find(current.viewer(), ref);
                    Discussion discussion = cardLoader.discussion(entry);
                    models.put("entry", entry)
                            .put("cards", cardLoader.of(List.of(entry)))
                            .put("tally", discussion.tally())
                            .put("comments", discussion.comments());
                    return "main/entry.jte";
                });
    }

    /** Redirects from a comment's permalink to the page that currently shows the comment. */
    @GET
    @Public
    @Path("{comment}")
    public Response comment(
            @PathParam("id") long id, @PathParam("comment") long comment, @QueryParam("key") @Nullable String key) {
        return linkTo(comments.find(current.viewer(), EntryRef.any(id, key), comment))
                .redirect();
    }

    /** Shows the form for a reply to a browser without JavaScript. */
    @GET
    @Path("{comment}/reply")
    public String reply(
            @PathParam("id") long id, @PathParam("comment") long comment, @QueryParam("key") @Nullable String key) {
        models.put("comment", comments.find(current.viewer(), EntryRef.any(id, key), comment));
        return "main/reply.jte";
    }

    @GET
    @Path("{comment}/edit")
    public String editComment(
            @PathParam("id") long id, @PathParam("comment") long comment, @QueryParam("key") @Nullable String key) {
        models.put("comment", comments.findOwn(current.user(), EntryRef.any(id, key), comment));
        return "main/editComment.jte";
    }

    @POST
    @Path("{comment}/edit")
    public Response updateComment(
            @PathParam("id") long id,
            @PathParam("comment") long comment,
            @QueryParam("key") @Nullable String key,
            EditForm form) {
        models.put("form", form);
        return forms.attempt(
                () -> linkTo(comments.edit(
                                current.user(),
                                EntryRef.any(id, key),
                                comment,
                                Versions.opened(form.version()),
                                new CommentService.Content(form.content(), true)))
                        .redirect(),
                () -> editComment(id, comment, key));
    }

    @POST
    @Path("{comment}/remove")
    public Response removeComment(
            @PathParam("id") long id,
            @PathParam("comment") long comment,
            @QueryParam("key") @Nullable String key,
            RemovalForm form) {
        comments.remove(current.user(), EntryRef.any(id, key), comment);
        return done(msg("The comment is removed."), returnPath.redirectTo(form.next()));
    }

    private Link linkTo(Comment comment) {
        Entry entry = comment.entry();
        Link page = comments.countBefore(current.viewer(), comment) < CardLoader.COMMENTS_PER_PAGE
                ? kinds.link(entry)
                : links.to(".entry", entry.id())
                        .query("key", entry.key())
                        .query("cursor", new Cursor(comment.createdAt(), comment.id() - 1));
        return page.at("comment-" + comment.id());
    }
}
