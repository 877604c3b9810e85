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
 * What the API collections of all kinds do alike. The routes with a body stay in each resource, whose signatures the
 * OpenAPI document is made from.
 *
 * @param <T> an entry with its kind's own half
 * @param <J> the same in JSON
 */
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
    Entries entries;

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

    /** Items are turned into JSON one at a time, as the answer is written. */
    protected <P> P page(
            EntryFilter filter, BiFunction<Viewer, List<Entry>, Stream<T>> load, Pager.JsonPage<Stream<J>, P> page) {
        Listing<Entry> listing = entries.list(current.viewer(), filter, pager.requested(Pager.ENTRIES));
        return pager.around(load.apply(current.viewer(), listing.items()).map(this::json), listing, page);
    }

    /** Takes the link to the route that reads it. */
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
