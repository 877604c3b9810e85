package org.commonplace.blueprints.main;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.social.BlockService;
import org.commonplace.core.social.FollowService;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.page.PageController;

/** Lists all members and the current member's followers, follows and blocks. It also accepts or removes followers. */
@MainBinding
@Controller
@Path("/")
@ApplicationScoped
public class MemberListsController extends PageController {
    @Inject
    UserService users;

    @Inject
    FollowService follows;

    @Inject
    BlockService blocks;

    @Inject
    Pager pager;

    @GET
    @Public
    @Path("users")
    public String members() {
        models.put("listing", users.list(pager.requested(Pager.USERS)));
        return "main/members.jte";
    }

    @GET
    @Path("following")
    public String following() {
        models.put("listing", follows.followedBy(current.user(), pager.requested(Pager.USERS)));
        return "main/following.jte";
    }

    @GET
    @Path("blocked")
    public String blocked() {
        models.put("listing", blocks.listBlockedBy(current.user(), pager.requested(Pager.USERS)));
        return "main/blocked.jte";
    }

    @GET
    @Path("followers")
    public String followers() {
        models.put("listing", follows.followersOf(current.user(), pager.requested(Pager.USERS)));
        return "main/followers.jte";
    }

    @POST
    @Path("followers/{username}/accept")
    public Response acceptFollower(@PathParam("username") String username) {
        User follower = users.requireByUsername(username);
        follows.accept(follower, current.user());
        return done(msg("{name} can now read what you share with followers.", follower.name()), links.to(".followers"));
    }

    @POST
    @Path("followers/{username}/remove")
    public Response removeFollower(@PathParam("username") String username) {
        User follower = users.requireByUsername(username);
        follows.unfollow(follower, current.user());
        return done(msg("{name} no longer follows you.", follower.name()), links.to(".followers"));
    }
}
