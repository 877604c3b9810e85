package org.commonplace.blueprints.auth;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.mvc.Models;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.account.Invites;
import org.commonplace.kit.Links;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.page.Flash;
import org.commonplace.web.page.Forms;

@Auth
@Controller
@Path("/auth/invites")
@ApplicationScoped
public class InvitesController {
    @Inject
    Models models;

    @Inject
    Forms forms;

    @Inject
    Invites invites;

    @Inject
    CurrentUser current;

    @Inject
    Flash flash;

    @Inject
    Links links;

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
        flash.add("The invite is withdrawn.");
        return links.to(".invites").redirect();
    }
}
