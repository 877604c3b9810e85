package org.commonplace.blueprints.auth;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.blueprints.auth.security.SignInFlow;
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.membership.SignInLinkService;
import org.commonplace.core.text.Texts;
import org.commonplace.web.AlwaysPublic;
import org.commonplace.web.Public;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;
import org.commonplace.web.session.BrowserSession;

@AuthBinding
@Public
@AlwaysPublic
@Controller
@Path("/auth/link")
@ApplicationScoped
public class SignInLinkController extends PageController {
    @Inject
    SignInLinkService signInLinks;

    @Inject
    BrowserSession session;

    @Inject
    SignInFlow flow;

    @Inject
    Mailer mailer;

    public record RequestForm(String email, String next) implements Form {}

    public record LinkForm(String token, String next) implements Form {}

    /** With a token it only shows a button, because email scanners open every link in a message. Without one it asks for the address. */
    @GET
    public Response signInLink(
            @QueryParam("token") @DefaultValue("") String token, @QueryParam("next") @DefaultValue("") String next) {
        return forms.attempt(
                () -> Response.ok(token.isEmpty() ? showRequestForm(next) : showButton(token, next))
                        .build(),
                () -> showRequestForm(next));
    }

    @POST
    public Response askForSignInLink(RequestForm form) {
        return forms.attempt(
                () -> {
                    signInLinks.request(form.email(), form.next(), session.caller());
                    return done(
                            msg("If that address has an account here, a link is on its way to it."),
                            links.to(".signInLink").query("next", Texts.excerpt(form.next(), 1000)));
                },
                () -> showRequestForm(form.next()));
    }

    @POST
    @Path("use")
    public Response useSignInLink(LinkForm form) {
        return forms.attempt(
                () -> flow.afterFirstFactor(signInLinks.redeem(form.token()), true, form.next()),
                () -> showRequestForm(form.next()));
    }

    private String showRequestForm(String next) {
        models.put("canMail", mailer.isAvailable()).put("next", next);
        return "auth/askLink.jte";
    }

    private String showButton(String token, String next) {
        models.put("member", signInLinks.peek(token)).put("token", token).put("next", next);
        return "auth/useLink.jte";
    }
}
