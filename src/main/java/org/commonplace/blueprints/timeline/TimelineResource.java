package org.commonplace.blueprints.timeline;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.web.ApiResource;
import org.commonplace.web.entry.EntryJsonConverter;
import org.commonplace.web.json.Operation;

@TimelineBinding
@Path("/v2/timeline")
@ApplicationScoped
public class TimelineResource extends ApiResource {

    @Inject
    EntryJsonConverter streams;

    @GET
    @Operation(value = "Your own entries and those of the members whom you follow, newest first", stream = true)
    public EntryJsonConverter.EntryStream home(@QueryParam("grouped") boolean grouped) {
        EntryFilter home = EntryFilter.PUBLISHED.homeOf(current.user());
        return streams.stream(home, grouped);
    }
}
