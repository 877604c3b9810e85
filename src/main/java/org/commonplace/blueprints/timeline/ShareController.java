package org.commonplace.blueprints.timeline;

import static java.util.stream.Collectors.joining;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.media.Upload;
import org.commonplace.core.text.MarkdownEscaper;
import org.commonplace.core.upload.PendingMediaService;
import org.commonplace.web.WithoutCsrfToken;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;
import org.commonplace.web.request.AcceptsMedia;

/** Takes what another app shares, and shows it as a note that the member can still change. It publishes nothing, so it needs no CSRF token. */
@TimelineBinding
@Controller
@Path("/timeline/share")
@ApplicationScoped
public class ShareController extends PageController {
    @Inject
    PendingMediaService pending;

    public record SharedContent(String title, String text, String url, List<Upload> file) implements Form {
        /** Apps often repeat the title or the address in the text. */
        String toMarkdown() {
            return MarkdownEscaper.escape(
                    Stream.of(text.contains(title) ? "" : title, text, text.contains(url) ? "" : url)
                            .filter(part -> !part.isBlank())
                            .collect(joining("\n")));
        }
    }

    /** A member who had to sign in first comes back here, and the browser no longer has what was shared. */
    @GET
    public Response shareAgain() {
        return done(msg("Share it again from the other app, now that you are signed in."), links.to("main.index"));
    }

    @POST
    @WithoutCsrfToken
    @AcceptsMedia({MediaCategory.PICTURE, MediaCategory.VIDEO})
    public Response share(SharedContent shared) {
        models.put(
                "form",
                NoteForm.of(
                        shared.toMarkdown(),
                        startingAudience(),
                        "",
                        links.to("main.index").absolute()));
        return forms.attempt(
                () -> {
                    PendingMediaService.Collected files =
                            pending.collect(current.user(), "", shared.file(), List.of(), MediaCategory.VISUAL);
                    models.put("added", files.media());
                    files.rejected().refuseIfAny();
                    return Response.ok("timeline/share.jte").build();
                },
                () -> "timeline/share.jte");
    }
}
