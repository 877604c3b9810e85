package org.commonplace.blueprints.groups;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.group.Group;
import org.commonplace.core.group.GroupQueryService;
import org.commonplace.core.group.GroupService;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Slice;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;

@GroupsBinding
@Controller
@Path("/groups/{id}/members")
@ApplicationScoped
public class GroupMembersController extends PageController {
    private static final int MAX_CANDIDATES = 50;

    @Inject
    GroupService groups;

    @Inject
    GroupQueryService groupQueries;

    @Inject
    UserService users;

    public record RoleForm(boolean manager) implements Form {}

    /** Shows the group's members and, to a manager, the other members of the site whose name contains {@code q}. */
    @GET
    public String members(@PathParam("id") long id, @QueryParam("q") @DefaultValue("") String search) {
        Group group = groupQueries.find(current.user(), id);
        models.put("group", group)
                .put("search", search)
                .put(
                        "candidates",
                        group.isManagedBy(current.user())
                                ? groupQueries.outside(group, search, Paging.first(MAX_CANDIDATES))
                                : new Slice<User>(List.of(), null));
        return "groups/members.jte";
    }

    @POST
    @Path("{username}/add")
    public Response addMember(@PathParam("id") long id, @PathParam("username") String username) {
        User member = users.requireByUsername(username);
        groups.addMember(current.user(), id, member);
        return done(
                msg("{name} is now in the group, and can see its earlier entries too.", member.name()),
                links.to(".members", id));
    }

    @POST
    @Path("{username}/remove")
    public Response removeMember(@PathParam("id") long id, @PathParam("username") String username) {
        User member = users.requireByUsername(username);
        groups.removeMember(current.user(), id, member);
        return current.viewer().is(member)
                ? done(msg("You have left the group."), links.to(".groups"))
                : done(msg("{name} is no longer in the group.", member.name()), links.to(".members", id));
    }

    @POST
    @Path("{username}/role")
    public Response changeRole(@PathParam("id") long id, @PathParam("username") String username, RoleForm form) {
        groups.setManager(current.user(), id, users.requireByUsername(username), form.manager());
        return done(msg("Saved."), links.to(".members", id));
    }
}
