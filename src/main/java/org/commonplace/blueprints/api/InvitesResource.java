package org.commonplace.blueprints.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import org.commonplace.core.account.Invites;
import org.commonplace.core.account.Issued;
import org.commonplace.kit.Link;
import org.commonplace.kit.Links;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;

@Api
@Path("/v2/invites")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class InvitesResource {
    @Inject
    Invites invites;

    @Inject
    CurrentUser current;

    @Inject
    Links links;

    public record Invitee(String email) implements JsonInput {}

    public record NewInvite(String invite, String url, Instant expiresAt) implements JsonOutput {}

    @POST
    @Operation(
            value = "Make an invite for one person, good for 7 days (admins only)",
            status = 201,
            returns = NewInvite.class)
    public Response createInvite() {
        Issued invite = invites.create(current.user());
        Link link = links.to("auth.register").query("invite", invite.secret());
        return link.created(new NewInvite(invite.secret(), link.absolute(), invite.expiresAt()))
                .build();
    }

    @POST
    @Path("mail")
    @Operation(value = "Mail an invite to an address (admins only)", status = 202)
    public Response mailInvite(Invitee input) {
        invites.mail(current.user(), input.email());
        return Response.accepted().build();
    }
}
