package org.commonplace.blueprints.api;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.commonplace.core.account.UserService;
import org.commonplace.core.social.BlockService;
import org.commonplace.core.social.FollowService;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Pager;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.PagedJson;

/** Lists the current member's followers, follows and blocks, and accepts or removes followers. */
@ApiBinding
@Path("/v2/me")
@ApplicationScoped
public class FollowsAndBlocksResource extends ApiResource {
    @Inject
    UserService users;

    @Inject
    FollowService follows;

    @Inject
    BlockService blocks;

    public record Follower(String username, boolean accepted) {}

    public record Blocked(String username) {}

    @GET
    @Path("followers")
    @Operation(value = "List your followers, accepted or not", paged = true)
    public PagedJson<Follower> followers() {
        return pager.json(
                follows.followersOf(current.user(), pager.requested(Pager.USERS)),
                follow -> new Follower(follow.follower().username(), follow.isAccepted()));
    }

    @PUT
    @Path("followers/{username}")
    @Operation(value = "Accept a follower", status = 204)
    public void acceptFollower(@PathParam("username") String username) {
        follows.accept(users.requireByUsername(username), current.user());
    }

    @DELETE
    @Path("followers/{username}")
    @Operation(value = "Remove a follower", status = 204)
    public void removeFollower(@PathParam("username") String username) {
        follows.unfollow(users.requireByUsername(username), current.user());
    }

    @GET
    @Path("following")
    @Operation(value = "List the members whom you follow, and whether each has accepted you", paged = true)
    public PagedJson<Follower> following() {
        return pager.json(
                follows.followedBy(current.user(), pager.requested(Pager.USERS)),
                follow -> new Follower(follow.followed().username(), follow.isAccepted()));
    }

    @GET
    @Path("blocks")
    @Operation(value = "List the members whom you have blocked", paged = true)
    public PagedJson<Blocked> blocks() {
        return pager.json(
                blocks.listBlockedBy(current.user(), pager.requested(Pager.USERS)),
                block -> new Blocked(block.blocked().username()));
    }
}
