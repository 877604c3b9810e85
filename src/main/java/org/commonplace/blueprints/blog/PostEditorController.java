package org.commonplace.blueprints.blog;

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
import java.util.Set;
import java.util.function.Supplier;
import org.commonplace.blueprints.blog.model.PostChange;
import org.commonplace.blueprints.blog.model.PostService;
import org.commonplace.core.Refusal;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Status;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.kind.MarkdownEntry;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.media.Upload;
import org.commonplace.core.upload.PendingMediaService;
import org.commonplace.web.file.Pictures;
import org.commonplace.web.kind.KindController;
import org.commonplace.web.request.AcceptsMedia;
import org.jspecify.annotations.Nullable;

@BlogBinding
@Controller
@Path("/blog")
@ApplicationScoped
public class PostEditorController extends KindController<MarkdownEntry, PostChange> {
    @Inject
    PostService postService;

    @Inject
    PendingMediaService pending;

    @Inject
    Pictures pictures;

    @Inject
    Clock clock;

    @GET
    @Path("new")
    public String write() {
        return editor(PostForm.blank(startingAudience()), null);
    }

    @POST
    @Path("new")
    @AcceptsMedia({MediaCategory.PICTURE, MediaCategory.VIDEO, MediaCategory.ATTACHMENT})
    public Response create(PostForm form) {
        return submit(form, null, () -> postService.create(current.user(), form.toChange(null, clock.instant())));
    }

    @GET
    @Path("edit/{id}")
    public String edit(@PathParam("id") long id) {
        MarkdownEntry post = readOwn(id);
        return editor(PostForm.of(post), post);
    }

    @POST
    @Path("edit/{id}")
    @AcceptsMedia({MediaCategory.PICTURE, MediaCategory.VIDEO, MediaCategory.ATTACHMENT})
    public Response update(@PathParam("id") long id, PostForm form) {
        MarkdownEntry post = readOwn(id);
        return submit(
                form,
                post,
                () -> save(id, form.version(), form.toChange(post.entry().publishedAt(), clock.instant())));
    }

    /** Renders only the preview, for the editor's script. */
    @POST
    @Path("preview")
    public String preview(PostForm form) {
        models.put("preview", kinds.htmlForPage(postService.preview(current.user(), form.content()), null));
        return "blog/preview.jte";
    }

    /** Stores one uploaded file and returns its Markdown. It was released for the editor's script, which now uses the uploads blueprint. */
    @POST
    @Path("picture")
    public String picture(PostForm form) {
        models.put("markdown", store(Upload.only(form.file(), "file"), MediaCategory.VISUAL));
        return "blog/picture.jte";
    }

    private String store(Upload upload, Set<MediaCategory> accepted) {
        return pictures.markdown(pending.store(current.user(), upload, accepted));
    }

    /** Adds the pictures to the text and shows the editor again without saving, so that the author can check where they are. */
    private Response addPictures(PostForm sent, @Nullable MarkdownEntry editing) {
        PostForm form = sent;
        try {
            for (Upload upload : sent.uploads()) {
                form = form.withParagraph(
                        store(upload, sent.file().contains(upload) ? MediaCategory.VISUAL : MediaCategory.ALL));
            }
            models.put("added", true);
            return Response.ok(editor(form, editing)).build();
        } catch (Refusal refusal) {
            return forms.refused(refusal, editor(form, editing));
        }
    }

    private Response submit(PostForm form, @Nullable MarkdownEntry editing, Supplier<MarkdownEntry> save) {
        if (!form.uploads().isEmpty()) {
            return addPictures(form, editing);
        }
        return forms.attempt(
                () -> {
                    if (form.wantsPreview()) {
                        preview(form);
                        return Response.ok(editor(form, editing)).build();
                    }
                    MarkdownEntry saved = save.get();
                    return done(savedMessage(form, editing, saved.entry()), saved);
                },
                () -> editor(
                        form, editing == null ? null : readOwn(editing.entry().id())));
    }

    private Message savedMessage(PostForm form, @Nullable MarkdownEntry before, Entry saved) {
        boolean wasPublished = before != null && before.entry().status(clock.instant()) == Status.PUBLISHED;
        boolean timeDropped = !wasPublished && !form.publishAt().isBlank();
        return switch (saved.status(clock.instant())) {
            case DRAFT ->
                timeDropped
                        ? msg(
                                "Saved as a draft. Only you can see it. A draft has no time: to schedule it, set one and press Publish.")
                        : msg("Saved as a draft. Only you can see it.");
            case SCHEDULED -> msg("Scheduled. Until then only you can see it.");
            case PUBLISHED -> wasPublished ? msg("Saved.") : msg("Published.");
        };
    }

    private String editor(PostForm form, @Nullable MarkdownEntry editing) {
        models.put("form", form).put("editing", Optional.ofNullable(editing));
        return "blog/editor.jte";
    }
}
