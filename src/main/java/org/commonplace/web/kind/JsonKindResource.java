package org.commonplace.web.kind;

import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.core.Response;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.entry.Detailed;
import org.commonplace.core.kind.KindService;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;

/** Adds the call to create an entry, for a kind that is created from JSON and not from an upload. */
@ExtensionApi
public abstract class JsonKindResource<T extends Detailed, C, J extends JsonOutput> extends KindResource<T, C, J> {
    @Inject
    KindService.Creator<T, C> creator;

    @POST
    @Operation(value = "Create one {kind}", status = 201, returns = JsonOutput.class)
    public Response create(C change) {
        return created(creator.create(current.user(), change));
    }
}
