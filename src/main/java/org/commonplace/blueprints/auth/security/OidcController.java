package org.commonplace.blueprints.auth.security;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.commonplace.blueprints.auth.oidc.IdentityService;
import org.commonplace.blueprints.auth.oidc.OidcService;
import org.commonplace.blueprints.auth.oidc.ProviderIdentity;
import org.commonplace.blueprints.auth.oidc.ProviderUnavailableException;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.membership.ReauthenticationService;
import org.commonplace.core.signin.SingleUseTokenService;
import org.commonplace.core.text.Texts;
import org.commonplace.web.AllowedWithoutSecondFactor;
import org.commonplace.web.AlwaysPublic;
import org.commonplace.web.Public;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;
import org.commonplace.web.session.SiteCookies;

/** The pages of single sign-on. It starts with a link, because the Content-Security-Policy lets no form lead to another site. */
@SecurityBinding
@Controller
@Path("/auth/oidc")
@ApplicationScoped
public class OidcController extends PageController {
    private static final Logger LOG = Logger.getLogger(OidcController.class.getName());
    private static final String COOKIE = "oidc";

    @Inject
    OidcService oidc;

    @Inject
    IdentityService identities;

    @Inject
    ReauthenticationService reauthentication;

    @Inject
    SignInFlow flow;

    @Inject
    SiteCookies cookies;

    public record LinkForm(String token) implements Form {}

    /** For a member who is signed in, this confirms who they are or links an account, so the provider is told to ask for credentials. */
    @GET
    @Public
    @AlwaysPublic
    public Response oidc(
            @QueryParam("next") @DefaultValue("") String next,
            @QueryParam("invite") @DefaultValue("") String invite,
            @QueryParam("remember") @DefaultValue("true") boolean remember,
            @HeaderParam("Sec-Fetch-Site") @DefaultValue("") String source) {
        // Otherwise another site could start a session, or make an account, without a tap by the visitor.
        if (source.equals("cross-site")) {
            return links.to("auth.login")
                    .query("next", Texts.excerpt(next, 1000))
                    .redirect();
        }
        return attempt(() -> {
            OidcService.Departure departure = oidc.start(
                    new OidcService.Intent(next, invite, remember),
                    current.viewer().isSignedIn(),
                    callbackUrl());
            cookies.set(COOKIE, departure.token(), SingleUseTokenService.LIFETIME);
            return Response.seeOther(departure.url()).build();
        });
    }

    @GET
    @Public
    @AlwaysPublic
    @Path("callback")
    public Response oidcCallback(
            @QueryParam("code") @DefaultValue("") String code,
            @QueryParam("state") @DefaultValue("") String state,
            @QueryParam("iss") @DefaultValue("") String issuer,
            @QueryParam("error") @DefaultValue("") String error) {
        return attempt(() -> {
            OidcService.Arrival arrival = oidc.finish(
                    cookies.get(COOKIE).orElse(""),
                    new OidcService.Callback(code, state, issuer, error),
                    callbackUrl());
            cookies.clear(COOKIE);
            OidcService.Intent intent = arrival.intent();
            Optional<User> known = identities.findMember(arrival.profile().identity());
            if (known.isEmpty()) {
                return current.viewer().isSignedIn()
                        ? askToLink(arrival.profile().identity())
                        : join(arrival);
            }
            if (current.viewer().isSignedIn() && !current.viewer().is(known.get())) {
                throw IdentityService.linkedElsewhere();
            }
            return flow.afterFirstFactor(
                    known.get(),
                    intent.remember(),
                    intent.next(),
                    arrival.profile().signedInAt());
        });
    }

    @POST
    @Path("link")
    @AllowedWithoutSecondFactor
    public Response linkIdentity(LinkForm form) {
        return attempt(() -> {
            identities.link(reauthentication.requireRecent(current.credential()), form.token());
            return done(
                    msg(
                            "You can now sign in with {provider}.",
                            oidc.requireSettings().name()),
                    links.to(".overview"));
        });
    }

    /** Another site can send a browser through the provider, so only a form on this site may link an account. */
    private Response askToLink(ProviderIdentity identity) {
        User member = reauthentication.requireRecent(current.credential());
        models.put("label", identity.label()).put("token", identities.offerLink(member, identity));
        return Response.ok("auth/linkIdentity.jte").build();
    }

    private Response join(OidcService.Arrival arrival) {
        try {
            return flow.afterJoining(
                    identities.createAccount(arrival.profile(), arrival.intent().invite()),
                    arrival.intent().remember());
        } catch (Refusal.SignUpClosed | Refusal.Taken refusal) {
            models.put("unlinked", true);
            // The page has no fields to mark.
            throw refusal instanceof Refusal.Taken ? new Refusal.Conflict(refusal.text()) : refusal;
        }
    }

    private Response attempt(Supplier<Response> step) {
        models.put("provider", oidc.requireSettings().name());
        try {
            return forms.attempt(step, () -> SignInStepController.FAILED_PAGE);
        } catch (ProviderUnavailableException e) {
            LOG.warning("Single sign-on is not available. "
                    + Texts.printable(Texts.excerpt(String.valueOf(e.getMessage()), 500)));
            models.put("unavailable", true);
            return Response.status(Response.Status.SERVICE_UNAVAILABLE)
                    .entity(SignInStepController.FAILED_PAGE)
                    .build();
        }
    }

    private URI callbackUrl() {
        return URI.create(links.to(".oidcCallback").absolute());
    }
}
