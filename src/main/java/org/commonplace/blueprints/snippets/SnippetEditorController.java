package org.commonplace.blueprints.snippets;

import static java.util.stream.Collectors.joining;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Function;
import org.commonplace.blueprints.snippets.model.OpenFileLimiter;
import org.commonplace.blueprints.snippets.model.Snippet;
import org.commonplace.blueprints.snippets.model.SnippetChange;
import org.commonplace.blueprints.snippets.model.SnippetEdit;
import org.commonplace.blueprints.snippets.model.SnippetService;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.Texts;
import org.commonplace.web.json.Versions;
import org.commonplace.web.kind.KindController;

@SnippetsBinding
@Controller
@Path("/snippets")
@ApplicationScoped
public class SnippetEditorController extends KindController<Snippet, SnippetChange> {
    /** A stale edit shows this much of each saved file, and links to the rest. */
    private static final int MAX_SHOWN_CHARACTERS = 20_000;

    @Inject
    SnippetService snippetService;

    @Inject
    OpenFileLimiter openFileLimiter;

    @Inject
    Limits limits;

    @Inject
    Clock clock;

    @GET
    @Path("new")
    public String write() {
        return editor(SnippetForm.blank(startingAudience()), Optional.empty());
    }

    @POST
    @Path("new")
    public Response create(SnippetForm form) {
        return submit(form, Optional.empty(), edit -> snippetService.create(current.user(), edit));
    }

    @GET
    @Path("{id}/edit")
    public String edit(@PathParam("id") long id) {
        Snippet snippet = readOwn(id);
        return editor(SnippetForm.of(snippet), Optional.of(snippet));
    }

    @POST
    @Path("{id}/edit")
    public Response update(@PathParam("id") long id, SnippetForm form) {
        EntryRef ref = service.ref(id, null);
        return submit(
                form,
                Optional.of(readOwn(id)),
                edit -> snippetService.update(current.user(), ref, Versions.opened(form.version()), edit));
    }

    private Response submit(SnippetForm form, Optional<Snippet> before, Function<SnippetEdit, Snippet> save) {
        if (form.wantsAnotherFile()) {
            return Response.ok(editor(form, before)).build();
        }
        return forms.attempt(
                () -> {
                    openFileLimiter.reserve(form.uploadedBytes());
                    Snippet saved = save.apply(form.toEdit(before, limits, clock.instant()));
                    return done(before.isPresent() ? msg("Saved.") : msg("Published."), saved);
                },
                () -> editor(form, before));
    }

    private String editor(SnippetForm form, Optional<Snippet> editing) {
        models.put("form", form).put("editing", editing.map(Snippet::entry));
        editing.ifPresent(saved -> models.put(
                "savedText",
                saved.files().stream()
                        .map(file ->
                                file.name() + "\n" + Texts.excerpt(file.text().displayText(), MAX_SHOWN_CHARACTERS))
                        .collect(joining("\n\n"))));
        return "snippets/editor.jte";
    }
}
