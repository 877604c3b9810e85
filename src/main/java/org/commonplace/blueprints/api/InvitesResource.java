package org.commonplace.blueprints.api;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.membership.InviteService;
import org.commonplace.kit.Link;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Operable;
import org.commonplace.web.json.JsonBodyParser;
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

    @Inject
    JsonBodyParser jsonBodies;

    public record Invitee(String email) implements JsonInput {}

    public record InviteTerms(Optional<String> label, Optional<Long> uses, Optional<List<Long>> groupIds)
            implements JsonInput {}

    public record NewInvite(long id, String invite, String url, long uses, List<Long> groupIds, Instant expiresAt)
            implements JsonOutput {}

    /** {@code email} is null for an invite link that an admin passes on by hand. */
    public record InviteJson(
            long id,
            @Nullable String email,
            String label,
            int uses,
            int usesLeft,
            List<Long> groupIds,
            Instant createdAt,
            Instant expiresAt) {}

    public record InviteList(List<InviteJson> invites) implements JsonOutput {}

    @GET
    @Operation("List the invites that wait to be used (admins only)")
    public InviteList invites() {
        return new InviteList(invites.pending(current.user()).stream()
                .map(invite -> new InviteJson(
                        invite.id(),
                        invite.email().isEmpty() ? null : invite.email(),
                        invite.label(),
                        invite.uses(),
                        invite.usesLeft(),
                        invite.groupIds(),
                        invite.createdAt(),
                        invite.expiresAt()))
                .toList());
    }

    /** The body is optional, because release 0.1.0 took none. */
    @POST
    @Operation(
            value = "Make an invite link, good for 7 days and by default for one person (admins only)",
            takes = InviteTerms.class,
            bodyOptional = true,
            status = 201,
            returns = NewInvite.class)
    public Response createInvite(@HeaderParam("content-type") @DefaultValue("") String type, InputStream body)
            throws IOException {
        InviteService.Terms terms = jsonBodies
                .readIfSent(type, body, InviteTerms.class)
                .map(sent -> new InviteService.Terms(
                        sent.label().orElse(""),
                        sent.uses().orElse(1L),
                        sent.groupIds().orElse(List.of())))
                .orElse(InviteService.Terms.FOR_ONE);
        InviteService.Created invite = invites.create(current.user(), terms);
        Link link = links.to("auth.register").query("invite", invite.secret());
        return link.created(new NewInvite(
                        invite.id(),
                        invite.secret(),
                        link.absolute(),
                        terms.uses(),
                        terms.groupIds(),
                        invite.expiresAt()))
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
