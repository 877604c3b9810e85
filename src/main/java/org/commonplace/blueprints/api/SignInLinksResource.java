package org.commonplace.blueprints.api;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.commonplace.core.account.CredentialService;
import org.commonplace.core.account.IssuedSecret;
import org.commonplace.core.membership.SignInLinkService;
import org.commonplace.core.signin.SignInCaller;
import org.commonplace.core.store.TransactionRunner;
import org.commonplace.core.totp.TotpService;
import org.commonplace.web.AlwaysPublic;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Public;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.request.RequestOrigin;

@ApiBinding
@Public
@AlwaysPublic
@Path("/v2/sign-in-links")
@ApplicationScoped
public class SignInLinksResource extends ApiResource {
    @Inject
    SignInLinkService signInLinks;

    @Inject
    CredentialService credentials;

    @Inject
    RequestOrigin origin;

    @Inject
    TransactionRunner transactions;

    @Inject
    TotpService totp;

    public record SignInLinkRequest(String email) implements JsonInput {}

    /** {@code token} is the one in the emailed link, and {@code name} is for the new API token. */
    public record SignInLinkUse(String token, Optional<String> name, Optional<String> code) implements JsonInput {}

    @POST
    @Operation(
            value = "Mail a link that signs in once, if the address has an account; the answer is the same if not",
            status = 202)
    public Response askForSignInLink(SignInLinkRequest input) {
        signInLinks.request(input.email(), "", new SignInCaller(origin.client(), ""));
        return Response.accepted().build();
    }

    @PUT
    @Operation("Use up a sign-in link, and get an API token for it")
    public TokensResource.NewToken useSignInLink(SignInLinkUse input) {
        totp.verify(signInLinks.peek(input.token()), input.code().orElse(""));
        IssuedSecret token = transactions.call(() -> credentials.issueToken(
                signInLinks.redeem(input.token()), input.name().orElse("")));
        return new TokensResource.NewToken(token.secret(), token.expiresAt());
    }
}
