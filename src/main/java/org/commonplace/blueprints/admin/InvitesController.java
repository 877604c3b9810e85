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
import java.util.List;
import org.commonplace.core.group.GroupIds;
import org.commonplace.core.group.GroupQueryService;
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

    @Inject
    GroupQueryService groups;

    public record InviteForm(String email) implements Form {}

    public record LinkForm(String label, String uses, List<String> groupIds) implements Form {}

    @GET
    public String invites() {
        models.put("invites", invites.pending(current.user()))
                .put("groups", groups.list(current.user()))
                .put("canMail", mailer.isAvailable());
        return "admin/invites.jte";
    }

    /** The form is optional, because release 0.1.0 took none. */
    @POST
    public Response createInvite() {
        LinkForm form = forms.readIfSent(LinkForm.class);
        return forms.attempt(
                () -> {
                    String uses = form.uses().isBlank() ? "1" : form.uses().strip();
                    InviteService.Terms terms = new InviteService.Terms(
                            form.label(),
                            uses.matches("[0-9]{1,9}") ? Long.parseLong(uses) : 0,
                            GroupIds.parse(form.groupIds()));
                    String secret = invites.create(current.user(), terms).secret();
                    models.put(
                            "newLink",
                            links.to("auth.register").query("invite", secret).absolute());
                    return Response.ok(invites()).build();
                },
                () -> {
                    models.put("form", form);
                    return invites();
                });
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
