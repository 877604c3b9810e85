package org.commonplace.blueprints.api;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.membership.SignUpService;
import org.commonplace.core.social.BlockService;
import org.commonplace.core.social.FollowService;
import org.commonplace.web.AlwaysPublic;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.PagedJson;
import org.jspecify.annotations.Nullable;

@ApiBinding
@Path("/v2/users")
@ApplicationScoped
public class UsersResource extends ApiResource {
    @Inject
    UserService users;

    @Inject
    SignUpService signUp;

    @Inject
    FollowService follows;

    @Inject
    BlockService blocks;

    public record NewUser(
            String email,
            String password,
            @Nullable String username,
            @Nullable String invite,
            @Nullable String displayName)
            implements JsonInput {}

    @GET
    @Public
    @Operation(value = "List members, newest first", paged = true)
    public PagedJson<UserJson> users() {
        return pager.json(users.list(pager.requested(Pager.USERS)), user -> UserJson.of(user, current.viewer(), links));
    }

    @POST
    @Public
    @Operation(value = "Sign up", status = 201, returns = UserJson.class)
    @AlwaysPublic
    public Response createUser(NewUser input) {
        User user = signUp.register(new SignUpService.Request(
                requireNonNullElse(input.username(), ""),
                input.email(),
                input.password(),
                requireNonNullElse(input.invite(), ""),
                requireNonNullElse(input.displayName(), ""),
                "",
                ""));
        return links.to(".user", user.username())
                .created(UserJson.of(user, Viewer.of(user), links))
                .build();
    }

    @GET
    @Public
    @Path("{username}")
    @Operation("Read a member's profile")
    public UserJson user(@PathParam("username") String username) {
        return UserJson.of(users.requireByUsername(username), current.viewer(), links);
    }

    @PUT
    @Path("{username}/follow")
    @Operation(value = "Follow a member", status = 204)
    public void follow(@PathParam("username") String username) {
        follows.follow(current.user(), users.requireByUsername(username));
    }

    @DELETE
    @Path("{username}/follow")
    @Operation(value = "Stop following a member", status = 204)
    public void unfollow(@PathParam("username") String username) {
        follows.unfollow(current.user(), users.requireByUsername(username));
    }

    @PUT
    @Path("{username}/block")
    @Operation(value = "Block a member, which ends the following in both directions", status = 204)
    public void block(@PathParam("username") String username) {
        blocks.block(current.user(), users.requireByUsername(username));
    }

    @DELETE
    @Path("{username}/block")
    @Operation(value = "Stop blocking a member", status = 204)
    public void unblock(@PathParam("username") String username) {
        blocks.unblock(current.user(), users.requireByUsername(username));
    }
}
