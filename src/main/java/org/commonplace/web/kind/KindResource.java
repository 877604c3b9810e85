package org.commonplace.web.kind;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.entry.Detailed;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.kind.KindService;
import org.commonplace.core.store.Listing;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.entry.EntryResource;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.PagedJson;
import org.commonplace.web.json.Versions;
import org.jspecify.annotations.Nullable;

/** The API's calls to list, read, change and delete the entries of one kind. The type parameters are those of its superclass and service. */
@ExtensionApi
@Produces(APPLICATION_JSON)
public abstract class KindResource<T extends Detailed, C, J extends JsonOutput> extends EntryResource<T, J> {
    @Inject
    protected KindService<T, C> service;

    @GET
    @Public
    @Operation(value = "List {kind}s, newest first", paged = true)
    public PagedJson<J> list() {
        return page(service.published());
    }

    @GET
    @Public
    @Path("{id}")
    @Operation(value = "Read one {kind}; an unlisted one needs its key", returns = JsonOutput.class)
    public Response read(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        return ok(service.read(current.viewer(), ref(id, key)));
    }

    @PUT
    @Path("{id}")
    @Operation(value = "Change the fields that are sent; a list is replaced whole", returns = JsonOutput.class)
    public Response update(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @HeaderParam(Versions.IF_MATCH) @Nullable String ifMatch,
            C change) {
        return ok(service.update(current.user(), ref(id, key), Versions.accepted(ifMatch), change));
    }

    @Override
    protected EntryRef ref(long id, @Nullable String key) {
        return service.ref(id, key);
    }

    protected PagedJson<J> page(EntryFilter filter) {
        Listing<Entry> listing = entries.list(current.viewer(), filter, pager.requested(Pager.ENTRIES));
        return pager.json(service.all(current.viewer(), listing.items()).map(this::json), listing);
    }

    protected Response created(T item) {
        return created(item, links.to(".read", item.entry().id()));
    }
}
