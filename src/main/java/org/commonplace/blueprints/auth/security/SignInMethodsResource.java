package org.commonplace.blueprints.auth.security;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.auth.oidc.LinkedIdentity;
import org.commonplace.blueprints.auth.passkey.Passkey;
import org.commonplace.blueprints.auth.passkey.PasskeyService;
import org.commonplace.core.account.CredentialService;
import org.commonplace.core.totp.TotpSetupService;
import org.commonplace.web.AllowedWithoutSecondFactor;
import org.commonplace.web.ApiResource;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.session.ApiReauthentication;
import org.commonplace.web.session.ApiReauthentication.Confirmation;
import org.jspecify.annotations.Nullable;

/** Adding a passkey and linking an identity need a browser on the site, so they are only pages. */
@SecurityBinding
@AllowedWithoutSecondFactor
@Path("/v2/me")
@ApplicationScoped
public class SignInMethodsResource extends ApiResource {
    @Inject
    SignInMethodService methods;

    @Inject
    PasskeyService passkeys;

    @Inject
    TotpSetupService totp;

    @Inject
    ApiReauthentication reauthentication;

    @Inject
    CredentialService credentials;

    public record PasskeyJson(
            long id,
            String name,
            String host,
            Instant createdAt,
            @Nullable Instant lastUsedAt) implements JsonOutput {
        static PasskeyJson of(Passkey passkey) {
            return new PasskeyJson(
                    passkey.id(),
                    passkey.name(),
                    passkey.host(),
                    passkey.createdAt(),
                    passkey.lastUsedAt().orElse(null));
        }
    }

    public record IdentityJson(long id, String issuer, String subject, String label, Instant createdAt) {
        static IdentityJson of(LinkedIdentity identity) {
            return new IdentityJson(
                    identity.id(), identity.issuer(), identity.subject(), identity.label(), identity.createdAt());
        }
    }

    public record SignInMethodsJson(
            boolean password,
            boolean totp,
            int recoveryCodesLeft,
            List<PasskeyJson> passkeys,
            List<IdentityJson> identities)
            implements JsonOutput {}

    public record TotpSecret(String secret, String uri) implements JsonOutput {}

    public record TotpCode(String code) implements JsonInput {}

    public record RecoveryCodeList(List<String> recoveryCodes) implements JsonOutput {}

    public record PasskeyName(String name) implements JsonInput {}

    @GET
    @Path("sign-in-methods")
    @Operation("List your ways to sign in")
    public SignInMethodsJson signInMethods() {
        SignInMethodService.SignInMethods all = methods.of(current.user());
        return new SignInMethodsJson(
                all.password(),
                all.totp(),
                all.recoveryCodesLeft(),
                all.passkeys().stream().map(PasskeyJson::of).toList(),
                all.identities().stream().map(IdentityJson::of).toList());
    }

    @DELETE
    @Path("other-sessions")
    @Operation(value = "End all your sessions, and all your tokens but this one", status = 204)
    public void revokeOthers() {
        credentials.revokeAllBut(current.credential());
    }

    @POST
    @Path("totp")
    @Operation("Get the secret for an authenticator app; nothing changes until a code confirms it")
    public TotpSecret startTotp(Confirmation input) {
        TotpSetupService.Enrolment enrolment = totp.start(reauthentication.confirm(input));
        return new TotpSecret(enrolment.secret(), enrolment.uri());
    }

    @PUT
    @Path("totp")
    @Operation("Switch the second factor on with a code from the app, and get the recovery codes")
    public RecoveryCodeList confirmTotp(TotpCode input) {
        return new RecoveryCodeList(totp.confirm(current.user(), Optional.empty(), input.code()));
    }

    @POST
    @Path("totp/recovery-codes")
    @Operation("Replace your recovery codes")
    public RecoveryCodeList replaceRecoveryCodes(Confirmation input) {
        return new RecoveryCodeList(totp.replaceRecoveryCodes(reauthentication.confirm(input)));
    }

    @POST
    @Path("totp/removal")
    @Operation(value = "Switch the second factor off", status = 204)
    public void removeTotp(Confirmation input) {
        totp.disable(reauthentication.confirm(input));
    }

    @PUT
    @Path("passkeys/{id}")
    @Operation("Rename one of your passkeys")
    public PasskeyJson renamePasskey(@PathParam("id") long id, PasskeyName input) {
        return PasskeyJson.of(passkeys.rename(current.user(), id, input.name()));
    }

    @POST
    @Path("passkeys/{id}/removal")
    @Operation(value = "Remove one of your passkeys", status = 204)
    public void removePasskey(@PathParam("id") long id, Confirmation input) {
        methods.removePasskey(reauthentication.confirm(input), id);
    }

    @POST
    @Path("identities/{id}/removal")
    @Operation(value = "Unlink an account at the single sign-on provider", status = 204)
    public void unlinkIdentity(@PathParam("id") long id, Confirmation input) {
        methods.unlink(reauthentication.confirm(input), id);
    }
}
