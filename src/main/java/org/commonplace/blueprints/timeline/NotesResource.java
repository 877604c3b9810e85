package org.commonplace.blueprints.timeline;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.stream.Stream;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.web.Public;
import org.commonplace.web.entry.EntryHead;
import org.commonplace.web.entry.EntryResource;
import org.commonplace.web.json.Inline;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.Versions;
import org.jspecify.annotations.Nullable;

@TimelineBinding
@Path("/v2/notes")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class NotesResource extends EntryResource<Note, NotesResource.NoteJson> {
    @Inject
    NoteService notes;

    public record NoteJson(@Inline EntryHead head, String content, String contentHtml) implements JsonOutput {}

    public record NotePage(
            Stream<NoteJson> notes,
            long total,
            long pages,
            long currentPage,
            @Nullable String next) implements JsonOutput {}

    @GET
    @Public
    @Operation(value = "List notes, newest first", paged = true)
    public NotePage list() {
        return page(EntryFilter.PUBLISHED.ofKind(Note.KIND), notes::all, NotePage::new);
    }

    @POST
    @Operation(value = "Write a note", status = 201, returns = NoteJson.class)
    public Response create(NoteService.NoteChange change) {
        Note note = notes.create(current.user(), change);
        return created(note, links.to(".read", note.entry().id()));
    }

    @GET
    @Public
    @Path("{id}")
    @Operation(value = "Read a note; an unlisted one needs its key", returns = NoteJson.class)
    public Response read(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        return ok(notes.read(current.viewer(), ref(id, key)));
    }

    @PUT
    @Path("{id}")
    @Operation(value = "Change the fields that are sent", returns = NoteJson.class)
    public Response update(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @HeaderParam(Versions.IF_MATCH) @Nullable String ifMatch,
            NoteService.NoteChange change) {
        return ok(notes.update(current.user(), ref(id, key), Versions.accepted(ifMatch), change));
    }

    @Override
    protected EntryRef ref(long id, @Nullable String key) {
        return Note.ref(id, key);
    }

    @Override
    protected NoteJson json(Note note) {
        return new NoteJson(head(note), note.content(), kinds.absoluteHtml(note.entry(), note.html()));
    }
}
