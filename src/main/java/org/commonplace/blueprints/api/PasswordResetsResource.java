package org.commonplace.blueprints.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.commonplace.core.membership.AccountRecoveryService;
import org.commonplace.core.signin.SignInCaller;
import org.commonplace.web.AlwaysPublic;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.Operable;
import org.commonplace.web.Public;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.request.RequestOrigin;

@ApiBinding
@Operable
@Public
@AlwaysPublic
@Path("/v2/password-resets")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class PasswordResetsResource {
    @Inject
    AccountRecoveryService recovery;

    @Inject
    RequestOrigin origin;

    @Inject
    CurrentUser current;

    public record ResetRequest(String email) implements JsonInput {}

    public record NewPassword(String token, String password, Optional<String> code) implements JsonInput {}

    @POST
    @Operation(value = "Mail a reset link, if the address has an account; the answer is the same if not", status = 202)
    public Response askForReset(ResetRequest input) {
        recovery.requestReset(input.email(), new SignInCaller(origin.client(), ""));
        return Response.accepted().build();
    }

    @PUT
    @Operation(value = "Set a new password with the token of a reset link", status = 204)
    public void resetPassword(NewPassword input) {
        recovery.reset(
                current.viewer(), input.token(), input.password(), input.code().orElse(""));
    }
}
