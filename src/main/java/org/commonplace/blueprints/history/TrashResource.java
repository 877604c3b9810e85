package org.commonplace.blueprints.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.store.Slice;
import org.commonplace.core.trash.TrashService;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Pager;
import org.commonplace.web.entry.EntryJsonConverter;
import org.commonplace.web.json.Inline;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.jspecify.annotations.Nullable;

@HistoryBinding
@Path("/v2/trash")
@ApplicationScoped
public class TrashResource extends ApiResource {
    @Inject
    TrashService trash;

    @Inject
    EntryJsonConverter converter;

    public record DeletedEntryJson(@Inline EntryJsonConverter.EntryJson entry, Instant deletedAt, Instant purgeAt) {}

    public record TrashStream(
            List<DeletedEntryJson> entries, @Nullable String next) implements JsonOutput {}

    @GET
    @Operation(value = "List your deleted entries, the latest first", stream = true)
    public TrashStream list() {
        Slice<Entry> slice = trash.list(current.user(), pager.stream(Pager.TIMELINE));
        Iterator<EntryJsonConverter.EntryJson> json =
                converter.json(slice.items()).iterator();
        return new TrashStream(
                slice.items().stream()
                        .map(entry -> new DeletedEntryJson(
                                json.next(), entry.deletedAt().orElseThrow(), TrashService.purgeTime(entry)))
                        .toList(),
                pager.nextUrl(slice));
    }

    @POST
    @Path("{id}/restore")
    @Operation("Restore a deleted entry, with its comments, likes and files")
    public EntryJsonConverter.EntryJson restore(@PathParam("id") long id) {
        return converter.json(List.of(trash.restore(current.user(), id))).get(0);
    }

    @DELETE
    @Path("{id}")
    @Operation(value = "Delete an entry in the bin permanently", status = 204)
    public void purge(@PathParam("id") long id) {
        trash.purge(current.user(), id);
    }

    @DELETE
    @Operation(value = "Delete everything in the bin permanently", status = 204)
    public void empty() {
        trash.empty(current.user());
    }
}
