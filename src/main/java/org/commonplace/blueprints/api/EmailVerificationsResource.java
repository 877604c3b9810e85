package org.commonplace.blueprints.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.commonplace.core.membership.AccountRecoveryService;
import org.commonplace.web.AlwaysPublic;
import org.commonplace.web.Public;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.Operation;

@ApiBinding
@Public
@AlwaysPublic
@Path("/v2/verifications")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class EmailVerificationsResource {
    @Inject
    AccountRecoveryService recovery;

    public record Verification(String token) implements JsonInput {}

    @PUT
    @Operation(value = "Confirm an address with the token of its link", status = 204)
    public void verify(Verification input) {
        recovery.verify(input.token());
    }
}
