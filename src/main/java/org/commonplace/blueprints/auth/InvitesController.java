package org.commonplace.blueprints.auth;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.account.Invites;
import org.commonplace.web.page.PageController;

@Auth
@Controller
@Path("/auth/invites")
@ApplicationScoped
public class InvitesController extends PageController {
    @Inject
    Invites invites;

    @GET
    public String invites() {
        models.put("invites", invites.pending(current.user()));
        return "auth/invites.jte";
    }

    @POST
    public Response createInvite() {
        return forms.attempt(
                () -> {
                    String secret = invites.create(current.user()).secret();
                    models.put(
                            "newLink",
                            links.to(".register").query("invite", secret).absolute());
                    return Response.ok(invites()).build();
                },
                this::invites);
    }

    @POST
    @Path("{id}/revoke")
    public Response revokeInvite(@PathParam("id") long id) {
        invites.revoke(current.user(), id);
        return done("The invite is withdrawn.", links.to(".invites"));
    }
}
