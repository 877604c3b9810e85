package org.commonplace.blueprints.admin;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.membership.InviteService;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;

@AdminBinding
@Controller
@Path("/admin/invites")
@ApplicationScoped
public class InvitesController extends PageController {
    @Inject
    InviteService invites;

    @Inject
    Mailer mailer;

    public record InviteForm(String email) implements Form {}

    @GET
    public String invites() {
        models.put("invites", invites.pending(current.user())).put("canMail", mailer.isAvailable());
        return "admin/invites.jte";
    }

    @POST
    public Response createInvite() {
        return forms.attempt(
                () -> {
                    String secret = invites.create(current.user()).secret();
                    models.put(
                            "newLink",
                            links.to("auth.register").query("invite", secret).absolute());
                    return Response.ok(invites()).build();
                },
                this::invites);
    }

    @POST
    @Path("mail")
    public Response mailInvite(InviteForm form) {
        return forms.attempt(
                () -> {
                    invites.sendByEmail(current.user(), form.email());
                    return done(
                            msg(
                                    "An invite is on its way to {email}.",
                                    form.email().strip()),
                            links.to(".invites"));
                },
                this::invites);
    }

    @POST
    @Path("{id}/revoke")
    public Response revokeInvite(@PathParam("id") long id) {
        invites.revoke(current.user(), id);
        return done(msg("The invite is withdrawn."), links.to(".invites"));
    }
}
