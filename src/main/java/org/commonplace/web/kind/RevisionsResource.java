package org.commonplace.web.kind;

import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.util.List;
import org.commonplace.core.kind.KindService;
import org.commonplace.core.version.Snapshot;
import org.commonplace.core.version.VersionService;
import org.commonplace.web.ApiResource;
import org.commonplace.web.entry.EntryJsonConverter;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.Versions;
import org.jspecify.annotations.Nullable;

/** The API's calls for the versions of the entries of one kind. A subclass has the path, which ends in {@code {id}/revisions}. */
public abstract class RevisionsResource<S extends KindService<?, ?>> extends ApiResource {
    @Inject
    S service;

    @Inject
    VersionService versions;

    @Inject
    EntryJsonConverter converter;

    public record VersionItem(int number, Instant createdAt) {}

    public record VersionList(List<VersionItem> revisions) implements JsonOutput {}

    public record VersionJson(int number, Instant createdAt, String title, String content) implements JsonOutput {}

    @GET
    @Operation("List the versions of your own entry, starting with the current one")
    public VersionList revisions(@PathParam("id") long id) {
        return new VersionList(history(id).versions().stream()
                .map(saved -> new VersionItem(saved.number(), saved.createdAt()))
                .toList());
    }

    @GET
    @Path("{number}")
    @Operation("Read one version")
    public VersionJson revision(@PathParam("id") long id, @PathParam("number") int number) {
        VersionService.History history = history(id);
        Snapshot snapshot = versions.read(history, number);
        return new VersionJson(number, history.require(number).createdAt(), snapshot.title(), snapshot.content());
    }

    @POST
    @Path("{number}/restore")
    @Operation("Save a version as the current one")
    public EntryJsonConverter.EntryJson restoreRevision(
            @PathParam("id") long id,
            @PathParam("number") int number,
            @HeaderParam(Versions.IF_MATCH) @Nullable String ifMatch) {
        return converter
                .json(List.of(
                        versions.restore(current.user(), service.ref(id, null), Versions.accepted(ifMatch), number)))
                .get(0);
    }

    @DELETE
    @Operation(value = "Delete every version but the current one", status = 204)
    public void deleteRevisions(@PathParam("id") long id) {
        versions.deleteHistory(current.user(), service.ref(id, null));
    }

    private VersionService.History history(long id) {
        return versions.history(current.user(), service.ref(id, null));
    }
}
