package org.commonplace.blueprints.timeline;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.store.Listing;
import org.commonplace.kit.Links;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.Versions;
import org.jspecify.annotations.Nullable;

@Timeline
@Path("/v2/notes")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class NotesResource {
    @Inject
    Notes notes;

    @Inject
    Entries entries;

    @Inject
    Kinds kinds;

    @Inject
    CurrentUser current;

    @Inject
    Pager pager;

    @Inject
    Links links;

    /** The title, which every entry has, is always null. */
    public record NoteJson(
            long id,
            String kind,
            @Nullable String title,
            String author,
            Visibility visibility,
            List<String> tags,
            String url,
            Instant createdAt,
            Instant updatedAt,
            String content,
            String contentHtml)
            implements JsonOutput {}

    public record NotePage(
            List<NoteJson> notes,
            long total,
            long pages,
            long currentPage,
            @Nullable String next) implements JsonOutput {}

    @GET
    @Public
    @Operation(value = "List notes, newest first", paged = true)
    public NotePage notes() {
        Listing<Entry> page =
                entries.list(current.viewer(), EntryFilter.PUBLISHED.ofKind(Note.KIND), pager.requested(Pager.ENTRIES));
        return new NotePage(
                notes.all(current.viewer(), page.items()).stream()
                        .map(this::json)
                        .toList(),
                page.total(),
                page.pages(),
                page.paging().page(),
                pager.nextUrl(page));
    }

    @POST
    @Operation(value = "Write a note", status = 201, returns = NoteJson.class)
    public Response createNote(Notes.NoteChange change) {
        Note note = notes.create(current.user(), change);
        Entry entry = note.entry();
        return links.to(".note", entry.id())
                .query("key", entry.key())
                .created(json(note))
                .tag(Versions.tag(entry))
                .build();
    }

    @GET
    @Public
    @Path("{id}")
    @Operation(value = "Read a note; an unlisted one needs its key", returns = NoteJson.class)
    public Response note(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        return ok(notes.read(current.viewer(), Note.ref(id, key)));
    }

    @PUT
    @Path("{id}")
    @Operation(value = "Change the fields that are sent", returns = NoteJson.class)
    public Response updateNote(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @HeaderParam(Versions.IF_MATCH) @Nullable String ifMatch,
            Notes.NoteChange change) {
        return ok(notes.update(current.user(), Note.ref(id, key), Versions.accepted(ifMatch), change));
    }

    @DELETE
    @Path("{id}")
    @Operation(value = "Delete a note", status = 204)
    public void deleteNote(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @HeaderParam(Versions.IF_MATCH) @Nullable String ifMatch) {
        entries.delete(current.user(), Note.ref(id, key), Versions.accepted(ifMatch));
    }

    private Response ok(Note note) {
        return Response.ok(json(note)).tag(Versions.tag(note.entry())).build();
    }

    private NoteJson json(Note note) {
        Entry entry = note.entry();
        return new NoteJson(
                entry.id(),
                entry.kind(),
                null,
                entry.author().username(),
                entry.visibility(),
                entry.tags(),
                kinds.link(entry).absolute(),
                entry.createdAt(),
                entry.updatedAt(),
                note.content(),
                kinds.absoluteHtml(entry, note.html()));
    }
}
