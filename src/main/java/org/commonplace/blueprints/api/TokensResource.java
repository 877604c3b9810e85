package org.commonplace.blueprints.api;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.commonplace.core.account.Credential;
import org.commonplace.core.account.CredentialService;
import org.commonplace.core.account.IssuedSecret;
import org.commonplace.core.account.User;
import org.commonplace.core.signin.SignInCaller;
import org.commonplace.core.signin.SignInService;
import org.commonplace.core.totp.TotpService;
import org.commonplace.web.AllowedWithoutSecondFactor;
import org.commonplace.web.AlwaysPublic;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Public;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.request.RequestOrigin;
import org.jspecify.annotations.Nullable;

@ApiBinding
@Path("/v2/tokens")
@ApplicationScoped
public class TokensResource extends ApiResource {
    @Inject
    SignInService signIn;

    @Inject
    CredentialService credentials;

    @Inject
    RequestOrigin origin;

    @Inject
    TotpService totp;

    public record Login(
            @Nullable String email,
            @Nullable String username,
            String password,
            @Nullable String name,
            @Nullable String code)
            implements JsonInput {}

    public record NewToken(String token, Instant expiresAt) implements JsonOutput {}

    public record Token(long id, String name, Instant createdAt, Instant lastUsedAt, Instant expiresAt) {}

    public record TokenList(List<Token> tokens) implements JsonOutput {}

    @POST
    @Public
    @Operation(
            "Get a token, good for 30 days, with an e-mail address or user name, the password and any second factor's code")
    @AlwaysPublic
    public NewToken createToken(Login input) {
        String login = Stream.of(input.email(), input.username())
                .filter(name -> name != null && !name.isBlank())
                .findFirst()
                .orElse("");
        User user = signIn.authenticate(login, input.password(), new SignInCaller(origin.client(), ""));
        totp.verify(user, requireNonNullElse(input.code(), ""));
        IssuedSecret token = credentials.issueToken(user, requireNonNullElse(input.name(), ""));
        return new NewToken(token.secret(), token.expiresAt());
    }

    @GET
    @Operation("List your tokens")
    public TokenList tokens() {
        return new TokenList(credentials.listActive(current.user(), Credential.Kind.TOKEN).stream()
                .map(token ->
                        new Token(token.id(), token.label(), token.createdAt(), token.lastUsedAt(), token.expiresAt()))
                .toList());
    }

    @DELETE
    @Path("current")
    @AllowedWithoutSecondFactor
    @Operation(value = "Revoke the token that this request carries", status = 204)
    public void revokeCurrentToken() {
        revokeToken(current.credential().id());
    }

    @DELETE
    @Path("{id}")
    @Operation(value = "Revoke one of your tokens", status = 204)
    public void revokeToken(@PathParam("id") long id) {
        credentials.revoke(current.user(), id);
    }
}
