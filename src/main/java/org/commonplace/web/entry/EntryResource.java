package org.commonplace.web.entry;

import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Detailed;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.store.Listing;
import org.commonplace.kit.Link;
import org.commonplace.kit.Links;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.Pager;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.Versions;
import org.jspecify.annotations.Nullable;

/**
 * The base class of the API collection of a kind of entry. It has the route that deletes one, and helpers for the others.
 *
 * @param <T> an entry together with the details of its kind
 * @param <J> the JSON form of that entry
 */
@ExtensionApi
public abstract class EntryResource<T extends Detailed, J extends JsonOutput> {
    @Inject
    protected CurrentUser current;

    @Inject
    protected Links links;

    @Inject
    protected Kinds kinds;

    @Inject
    protected Pager pager;

    @Inject
    @Internal
    protected Entries entries;

    protected abstract EntryRef ref(long id, @Nullable String key);

    protected abstract J json(T item);

    @DELETE
    @Path("{id}")
    @Operation(value = "Delete one, as its author or an admin", status = 204)
    public void delete(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @HeaderParam(Versions.IF_MATCH) @Nullable String ifMatch) {
        entries.delete(current.user(), ref(id, key), Versions.accepted(ifMatch));
    }

    /** Lists a page of entries. They are converted to JSON one at a time, while the response is written. */
    protected <P> P page(
            EntryFilter filter, BiFunction<Viewer, List<Entry>, Stream<T>> load, Pager.JsonPage<Stream<J>, P> page) {
        Listing<Entry> listing = entries.list(current.viewer(), filter, pager.requested(Pager.ENTRIES));
        return pager.around(load.apply(current.viewer(), listing.items()).map(this::json), listing, page);
    }

    /** Returns a 201 response. The location is the link to the route that reads the new entry. */
    protected Response created(T item, Link location) {
        return location.query("key", item.entry().key())
                .created(json(item))
                .tag(Versions.tag(item.entry()))
                .build();
    }

    protected Response ok(T item) {
        return Response.ok(json(item)).tag(Versions.tag(item.entry())).build();
    }

    protected EntryHead head(T item) {
        return EntryHead.of(item.entry(), kinds);
    }
}
