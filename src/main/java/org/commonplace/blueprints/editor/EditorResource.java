package org.commonplace.blueprints.editor;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import org.commonplace.core.Problems;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.Markdown;
import org.commonplace.web.ApiResource;
import org.commonplace.web.entry.Suggestions;
import org.commonplace.web.page.Form;

/** Answers the script of {@code web/editor.jte}. */
@EditorBinding
@Path("/editor")
@ApplicationScoped
public class EditorResource extends ApiResource {
    @Inject
    SuggestionService suggestions;

    @Inject
    Limits limits;

    /** {@code remark} is set for a note or a comment, whose line breaks need no mark. */
    public record SourceForm(String content, boolean remark) implements Form {}

    /** The editor has no Markdown parser of its own, so that it cannot disagree with the site. The answer is plain text because it is not sanitised. */
    @POST
    @Path("html")
    @Produces("text/plain;charset=UTF-8")
    public String html(SourceForm form) {
        new Problems()
                .checkLength(
                        form.content(),
                        limits.postLength(),
                        "content",
                        msg("Content cannot be longer than {limit} characters", limits.postLength()))
                .refuseIfAny();
        return (form.remark() ? Markdown.REMARK : Markdown.ARTICLE).renderForEditor(form.content());
    }

    @GET
    @Path("members")
    public Suggestions members(@QueryParam("q") @DefaultValue("") String q) {
        return suggestions.members(current.user(), q);
    }

    @GET
    @Path("tags")
    public Suggestions tags(@QueryParam("q") @DefaultValue("") String q) {
        return suggestions.tags(current.user(), q);
    }
}
