package org.commonplace.blueprints.auth.security;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.Refusal;
import org.commonplace.web.AlwaysPublic;
import org.commonplace.web.Public;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;

/** Receives what a visitor sends in place of a password, or after it: a passkey's answer, or a code. */
@SecurityBinding
@Public
@AlwaysPublic
@Controller
@Path("/auth")
@ApplicationScoped
public class SignInStepController extends PageController {
    static final String FAILED_PAGE = "auth/failed.jte";

    @Inject
    SignInFlow flow;

    public record CodeForm(String pending, String code) implements Form {}

    public record PasskeyForm(String credential, boolean remember, String next) implements Form {}

    @POST
    @Path("code")
    public Response submitCode(CodeForm form) {
        try {
            return flow.afterCode(form.pending(), form.code());
        } catch (Refusal.Invalid | Refusal.Throttled refusal) {
            models.put("pending", form.pending());
            return forms.refused(refusal, SignInFlow.CODE_PAGE);
        } catch (Refusal refusal) {
            return forms.refused(refusal, FAILED_PAGE);
        }
    }

    @POST
    @Path("passkey")
    public Response submitPasskey(PasskeyForm form) {
        return forms.attempt(() -> flow.afterPasskey(form.credential(), form.remember(), form.next()), () -> {
            models.put("next", form.next());
            return FAILED_PAGE;
        });
    }
}
