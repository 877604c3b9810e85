package org.commonplace.blueprints.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.account.Follow;
import org.commonplace.core.account.Follows;
import org.commonplace.core.account.Users;
import org.commonplace.core.store.Listing;
import org.commonplace.kit.Links;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.Pager;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.jspecify.annotations.Nullable;

@Api
@Path("/v2/me")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class MeResource {
    @Inject
    Users users;

    @Inject
    Follows follows;

    @Inject
    CurrentUser current;

    @Inject
    Pager pager;

    @Inject
    Links links;

    public record ProfileChange(Optional<String> displayName, Optional<String> bio) implements JsonInput {}

    public record Follower(String username, boolean accepted) {}

    public record FollowerPage(
            List<Follower> followers,
            long total,
            long pages,
            long currentPage,
            @Nullable String next) implements JsonOutput {}

    @GET
    @Operation("Read your own profile")
    public UserJson me() {
        return UserJson.of(current.user(), current.viewer(), links);
    }

    @PUT
    @Operation("Change your name or what your profile says")
    public UserJson updateMe(ProfileChange change) {
        return UserJson.of(users.describe(current.user(), change.displayName(), change.bio()), current.viewer(), links);
    }

    @GET
    @Path("followers")
    @Operation(value = "List your followers, accepted or not", paged = true)
    public FollowerPage followers() {
        Listing<Follow> page = follows.followersOf(current.user(), pager.requested(Pager.USERS));
        List<Follower> followers = page.items().stream()
                .map(follow -> new Follower(follow.follower().username(), follow.isAccepted()))
                .toList();
        return new FollowerPage(
                followers, page.total(), page.pages(), page.paging().page(), pager.nextUrl(page));
    }

    @PUT
    @Path("followers/{username}")
    @Operation(value = "Accept a follower", status = 204)
    public void acceptFollower(@PathParam("username") String username) {
        follows.accept(users.named(username), current.user());
    }

    @DELETE
    @Path("followers/{username}")
    @Operation(value = "Remove a follower", status = 204)
    public void removeFollower(@PathParam("username") String username) {
        follows.end(users.named(username), current.user());
    }
}
