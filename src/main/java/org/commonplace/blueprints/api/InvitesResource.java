package org.commonplace.blueprints.api;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import org.commonplace.core.account.IssuedSecret;
import org.commonplace.core.membership.InviteService;
import org.commonplace.kit.Link;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Operable;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.jspecify.annotations.Nullable;

@ApiBinding
@Operable
@Path("/v2/invites")
@ApplicationScoped
public class InvitesResource extends ApiResource {
    @Inject
    InviteService invites;

    public record Invitee(String email) implements JsonInput {}

    public record NewInvite(String invite, String url, Instant expiresAt) implements JsonOutput {}

    /** {@code email} is null for an invite link that an admin passes on by hand. */
    public record InviteJson(long id, @Nullable String email, Instant createdAt, Instant expiresAt) {}

    public record InviteList(List<InviteJson> invites) implements JsonOutput {}

    @GET
    @Operation("List the invites that wait to be used (admins only)")
    public InviteList invites() {
        return new InviteList(invites.pending(current.user()).stream()
                .map(invite -> new InviteJson(
                        invite.id(),
                        invite.email().isEmpty() ? null : invite.email(),
                        invite.createdAt(),
                        invite.expiresAt()))
                .toList());
    }

    @POST
    @Operation(
            value = "Make an invite for one person, good for 7 days (admins only)",
            status = 201,
            returns = NewInvite.class)
    public Response createInvite() {
        IssuedSecret invite = invites.create(current.user());
        Link link = links.to("auth.register").query("invite", invite.secret());
        return link.created(new NewInvite(invite.secret(), link.absolute(), invite.expiresAt()))
                .build();
    }

    @POST
    @Path("mail")
    @Operation(value = "Mail an invite to an address (admins only)", status = 202)
    public Response mailInvite(Invitee input) {
        invites.sendByEmail(current.user(), input.email());
        return Response.accepted().build();
    }

    @DELETE
    @Path("{id}")
    @Operation(value = "Withdraw an invite (admins only)", status = 204)
    public void revokeInvite(@PathParam("id") long id) {
        invites.revoke(current.user(), id);
    }
}
