package org.commonplace.blueprints.auth;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.account.Credential;
import org.commonplace.core.account.CredentialService;
import org.commonplace.core.membership.ReauthenticationService;
import org.commonplace.web.AllowedWithoutSecondFactor;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;

/** Lists and revokes a member's sessions and API tokens, and creates tokens. */
@AuthBinding
@Controller
@Path("/auth/sessions")
@ApplicationScoped
public class SessionsAndTokensController extends PageController {
    @Inject
    CredentialService credentials;

    @Inject
    ReauthenticationService reauthentication;

    public record TokenForm(String name) implements Form {}

    @GET
    public String sessions() {
        models.put("sessions", credentials.listActive(current.user(), Credential.Kind.SESSION))
                .put("tokens", credentials.listActive(current.user(), Credential.Kind.TOKEN))
                .put("inUse", current.credential())
                .put("signInAgain", reauthentication.needsNewSignIn(current.credential()));
        return "auth/sessions.jte";
    }

    /** Renders the page instead of redirecting, because the token's secret is not stored and a second request could not show it. */
    @POST
    public Response createToken(TokenForm form) {
        return forms.attempt(
                () -> {
                    reauthentication.refuseIfNeedsNewSignIn(current.credential());
                    models.put(
                            "newToken",
                            credentials.issueToken(current.user(), form.name()).secret());
                    return Response.ok(sessions()).build();
                },
                () -> {
                    models.put("name", form.name());
                    return sessions();
                });
    }

    @POST
    @Path("{id}/revoke")
    public Response revoke(@PathParam("id") long id) {
        credentials.revoke(current.user(), id);
        return done(msg("Revoked. It no longer works."), links.to(".sessions"));
    }

    @POST
    @Path("revoke-others")
    @AllowedWithoutSecondFactor
    public Response revokeOthers() {
        credentials.revokeAllBut(current.credential());
        return done(msg("Your other sessions and your API tokens have ended."), links.to(".sessions"));
    }
}
