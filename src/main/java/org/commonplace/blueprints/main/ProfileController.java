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
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.social.BlockService;
import org.commonplace.core.social.FollowService;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.cache.CachedByEntry;
import org.commonplace.web.kind.EntryPageController;

@MainBinding
@Controller
@Path("/users/{username}")
@ApplicationScoped
public class ProfileController extends EntryPageController {
    @Inject
    UserService users;

    @Inject
    FollowService follows;

    @Inject
    BlockService blocks;

    @GET
    @Public
    @Cached
    @CachedByEntry
    public String profile(@PathParam("username") String username) {
        User member = users.requireByUsername(username);
        Viewer viewer = current.viewer();
        models.put("member", member)
                .put("follow", viewer.user().flatMap(self -> follows.find(self, member)))
                .put(
                        "blocked",
                        viewer.user()
                                .filter(self -> blocks.hasBlocked(self, member))
                                .isPresent());
        loadListing(EntryFilter.PUBLISHED.by(member), Pager.ENTRIES);
        return "main/profile.jte";
    }

    @POST
    @Path("follow")
    public Response follow(@PathParam("username") String username) {
        User member = users.requireByUsername(username);
        follows.follow(current.user(), member);
        return done(msg("You are following {name}.", member.name()), links.to(".profile", member.username()));
    }

    @POST
    @Path("unfollow")
    public Response unfollow(@PathParam("username") String username) {
        User member = users.requireByUsername(username);
        follows.unfollow(current.user(), member);
        return done(msg("You are no longer following {name}.", member.name()), links.to(".profile", member.username()));
    }

    @POST
    @Path("block")
    public Response block(@PathParam("username") String username) {
        User member = users.requireByUsername(username);
        blocks.block(current.user(), member);
        return done(msg("You have blocked {name}.", member.name()), links.to(".profile", member.username()));
    }

    @POST
    @Path("unblock")
    public Response unblock(@PathParam("username") String username) {
        User member = users.requireByUsername(username);
        blocks.unblock(current.user(), member);
        return done(msg("You are no longer blocking {name}.", member.name()), links.to(".profile", member.username()));
    }
}
