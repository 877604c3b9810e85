package org.commonplace.blueprints.main;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.commonplace.core.discussion.LikeService;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.pin.PinService;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Public;
import org.commonplace.web.entry.EntryJsonConverter;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.Versions;
import org.jspecify.annotations.Nullable;

@MainBinding
@Path("/v2/entries")
@ApplicationScoped
public class EntriesResource extends ApiResource {
    @Inject
    Entries entries;

    @Inject
    LikeService likes;

    @Inject
    PinService pins;

    @Inject
    EntryFilterParser filterParser;

    @Inject
    EntryJsonConverter streams;

    @GET
    @Public
    @Operation(value = "The site-wide timeline: entries of every kind, newest first", stream = true)
    public EntryJsonConverter.EntryStream list(
            @QueryParam("kind") @DefaultValue("") String kind,
            @QueryParam("author") @DefaultValue("") String author,
            @QueryParam("tag") @DefaultValue("") String tag,
            @QueryParam("grouped") boolean grouped) {
        return streams.stream(filterParser.parse(kind, author, tag), grouped);
    }

    @GET
    @Public
    @Path("pinned")
    @Operation("List the pinned entries, starting with the one that was pinned last")
    public EntryJsonConverter.EntryStream pinned() {
        return new EntryJsonConverter.EntryStream(streams.json(pins.listFor(current.viewer())), null);
    }

    @GET
    @Public
    @Path("{id}")
    @Operation(
            value = "Read what every kind of entry has, with its likes and comments counted",
            returns = EntryJsonConverter.EntryJson.class)
    public Response read(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        Entry entry = entries.find(current.viewer(), EntryRef.any(id, key));
        return Response.ok(streams.json(List.of(entry)).get(0))
                .tag(Versions.tag(entry))
                .build();
    }

    @DELETE
    @Path("{id}")
    @Operation(value = "Delete an entry of any kind", status = 204)
    public void delete(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @HeaderParam(Versions.IF_MATCH) @Nullable String ifMatch) {
        entries.delete(current.user(), EntryRef.any(id, key), Versions.accepted(ifMatch));
    }

    @PUT
    @Path("{id}/pin")
    @Operation(value = "Pin an entry to the home page, as an admin", status = 204)
    public void pin(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        pins.pin(current.user(), EntryRef.any(id, key));
    }

    @DELETE
    @Path("{id}/pin")
    @Operation(value = "Unpin an entry, as an admin", status = 204)
    public void unpin(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        pins.unpin(current.user(), EntryRef.any(id, key));
    }

    @PUT
    @Path("{id}/like")
    @Operation(value = "Like an entry", status = 204)
    public void like(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        likes.like(current.user(), EntryRef.any(id, key));
    }

    @DELETE
    @Path("{id}/like")
    @Operation(value = "Take a like back", status = 204)
    public void unlike(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        likes.unlike(current.user(), EntryRef.any(id, key));
    }
}
