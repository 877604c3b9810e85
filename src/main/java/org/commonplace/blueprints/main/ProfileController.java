package org.commonplace.blueprints.main;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.account.Follows;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Users;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.page.PageController;

@Main
@Controller
@Path("/users/{username}")
@ApplicationScoped
public class ProfileController extends PageController {
    @Inject
    Users users;

    @Inject
    Entries entries;

    @Inject
    Follows follows;

    @Inject
    Pager pager;

    @GET
    @Public
    public String profile(@PathParam("username") String username) {
        User member = users.named(username);
        Viewer viewer = current.viewer();
        models.put("member", member)
                .put("follow", viewer.user().flatMap(self -> follows.between(self, member)))
                .put("listing", entries.list(viewer, EntryFilter.PUBLISHED.by(member), pager.requested(Pager.ENTRIES)));
        return "main/profile.jte";
    }

    @POST
    @Path("follow")
    public Response follow(@PathParam("username") String username) {
        User member = users.named(username);
        follows.follow(current.user(), member);
        return done("You are following " + member.name() + ".", links.to(".profile", member.username()));
    }

    @POST
    @Path("unfollow")
    public Response unfollow(@PathParam("username") String username) {
        User member = users.named(username);
        follows.end(current.user(), member);
        return done("You are no longer following " + member.name() + ".", links.to(".profile", member.username()));
    }
}
