package org.commonplace.blueprints.admin;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Optional;
import org.commonplace.core.account.IssuedSecret;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.membership.AccountProvisioning;
import org.commonplace.core.membership.MemberAdministration;
import org.commonplace.core.membership.SignUpService;
import org.commonplace.core.totp.TotpSetupService;
import org.commonplace.kit.Link;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Operable;
import org.commonplace.web.Pager;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.PagedJson;

@AdminBinding
@Operable
@Path("/v2/admin/users")
@ApplicationScoped
public class AdminMembersResource extends ApiResource {
    @Inject
    UserService users;

    @Inject
    MemberAdministration memberAdministration;

    @Inject
    AccountProvisioning provisioning;

    @Inject
    TotpSetupService totp;

    public record AccountJson(
            long id,
            String username,
            String email,
            boolean emailVerified,
            boolean admin,
            boolean disabled,
            boolean dormant,
            Instant createdAt)
            implements JsonOutput {
        static AccountJson of(User user) {
            return new AccountJson(
                    user.id(),
                    user.username(),
                    user.email(),
                    user.isEmailVerified(),
                    user.isAdmin(),
                    user.isDisabled(),
                    user.isDormant(),
                    user.createdAt());
        }
    }

    public record NewAccount(Optional<String> username, String email, String password, Optional<Boolean> admin)
            implements JsonInput {}

    public record Standing(Optional<Boolean> admin, Optional<Boolean> disabled) implements JsonInput {}

    public record ResetLink(String token, String url, Instant expiresAt) implements JsonOutput {}

    @GET
    @Operation(value = "List accounts, or with q those whose user name or address holds it", paged = true)
    public PagedJson<AccountJson> accounts(@QueryParam("q") @DefaultValue("") String q) {
        return pager.json(users.list(q, pager.requested(Pager.USERS)), AccountJson::of);
    }

    @POST
    @Operation(value = "Make an account, whatever the sign-up mode", status = 201, returns = AccountJson.class)
    public Response createAccount(NewAccount input) {
        User user = provisioning.create(
                current.user(),
                new SignUpService.Request(input.username().orElse(""), input.email(), input.password(), ""),
                input.admin().orElse(false));
        return links.to(".account", user.username())
                .created(AccountJson.of(user))
                .build();
    }

    @GET
    @Path("{username}")
    @Operation("Read an account")
    public AccountJson account(@PathParam("username") String username) {
        return AccountJson.of(users.requireByUsername(username));
    }

    @PUT
    @Path("{username}")
    @Operation("Promote, demote, disable or enable a member; the last admin stays")
    public AccountJson changeAccount(@PathParam("username") String username, Standing standing) {
        return AccountJson.of(memberAdministration.change(
                current.user(), users.requireByUsername(username), standing.admin(), standing.disabled()));
    }

    @DELETE
    @Path("{username}")
    @Operation(value = "Delete a member and everything that they wrote", status = 204)
    public void deleteAccount(@PathParam("username") String username) {
        memberAdministration.delete(current.user(), users.requireByUsername(username));
    }

    @POST
    @Path("{username}/reset-links")
    @Operation(
            value =
                    "Make a link that sets a new password, good for one use within a day; for a dormant account, within 7 days",
            status = 201,
            returns = ResetLink.class)
    public Response createResetLink(@PathParam("username") String username) {
        IssuedSecret issued = memberAdministration.issueResetLink(current.user(), users.requireByUsername(username));
        Link link = links.to("auth.reset").query("token", issued.secret());
        return link.created(new ResetLink(issued.secret(), link.absolute(), issued.expiresAt()))
                .build();
    }

    @DELETE
    @Path("{username}/sessions")
    @Operation(value = "End a member's sessions and tokens", status = 204)
    public void signOutMember(@PathParam("username") String username) {
        memberAdministration.signOutEverywhere(current.user(), users.requireByUsername(username));
    }

    @DELETE
    @Path("{username}/totp")
    @Operation(value = "Remove a member's second factor; only the operator can", status = 204)
    public void resetSecondFactor(@PathParam("username") String username) {
        totp.reset(current.user(), users.requireByUsername(username));
    }
}
