package org.commonplace.blueprints.admin;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.commonplace.blueprints.admin.model.StatisticsService;
import org.commonplace.core.Refusal;
import org.commonplace.core.discussion.CommentService;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.text.Texts;
import org.commonplace.web.Pager;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;

/** Lists the newest entries and comments that the admin may read, and deletes an entry by its id even if the admin may not read it. */
@AdminBinding
@Controller
@Path("/admin/moderation")
@ApplicationScoped
public class ModerationController extends PageController {
    @Inject
    StatisticsService statistics;

    @Inject
    Entries entries;

    @Inject
    CommentService comments;

    @Inject
    Pager pager;

    public record NumberForm(String number) implements Form {}

    @GET
    public String moderation() {
        models.put(
                "slice",
                statistics
                        .entriesReadableBy(current.user())
                        .newestFirst(pager.stream(Pager.TIMELINE), "publishedAt", Entry::cursor));
        return "admin/entries.jte";
    }

    @GET
    @Path("comments")
    public String comments() {
        models.put(
                "slice",
                comments.listNewest(statistics.entriesReadableBy(current.user()), pager.stream(Pager.TIMELINE)));
        return "admin/comments.jte";
    }

    @POST
    public Response deleteByNumber(NumberForm form) {
        return forms.attempt(
                () -> {
                    String number = form.number().strip();
                    if (Texts.number(number).isEmpty()) {
                        throw new Refusal.Invalid(
                                "number", msg("Give the number from the entry's address, using only digits"));
                    }
                    entries.delete(current.user(), EntryRef.any(Long.parseLong(number), null), version -> true);
                    return done(msg("Entry {number} is deleted.", number), links.to(".moderation"));
                },
                this::moderation);
    }
}
