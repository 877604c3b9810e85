package org.commonplace.blueprints.groups;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.commonplace.core.account.UserService;
import org.commonplace.core.group.Group;
import org.commonplace.core.group.GroupMember;
import org.commonplace.core.group.GroupQueryService;
import org.commonplace.core.group.GroupService;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Pager;
import org.commonplace.web.entry.EntryJsonConverter;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;

@GroupsBinding
@Path("/v2/groups")
@ApplicationScoped
public class GroupsResource extends ApiResource {
    @Inject
    GroupService groups;

    @Inject
    GroupQueryService groupQueries;

    @Inject
    GroupStreamService streams;

    @Inject
    EntryJsonConverter entryJson;

    @Inject
    UserService users;

    public record NewGroup(String name) implements JsonInput {}

    public record GroupChange(Optional<String> name) implements JsonInput {}

    public record GroupJson(long id, String name, List<String> members, List<String> managers, String url)
            implements JsonOutput {}

    public record GroupList(List<GroupJson> groups) implements JsonOutput {}

    @GET
    @Operation("List your groups by name; an admin gets all groups")
    public GroupList list() {
        return new GroupList(
                groupQueries.list(current.user()).stream().map(this::json).toList());
    }

    @POST
    @Operation(value = "Make a group, which you are in and manage", status = 201, returns = GroupJson.class)
    public Response create(NewGroup input) {
        Group group = groups.create(current.user(), input.name());
        return links.to(".read", group.id()).created(json(group)).build();
    }

    @GET
    @Path("{id}")
    @Operation("Read a group, as one of its members or an admin")
    public GroupJson read(@PathParam("id") long id) {
        return json(groupQueries.find(current.user(), id));
    }

    @PUT
    @Path("{id}")
    @Operation("Rename a group, as one of its managers")
    public GroupJson update(@PathParam("id") long id, GroupChange change) {
        return change.name()
                .map(name -> json(groups.rename(current.user(), id, name)))
                .orElseGet(() -> read(id));
    }

    @DELETE
    @Path("{id}")
    @Operation(
            value = "Delete a group, as one of its managers or an admin; an entry left without groups becomes private",
            status = 204)
    public void delete(@PathParam("id") long id) {
        groups.delete(current.user(), id);
    }

    @GET
    @Path("{id}/entries")
    @Operation(value = "List the entries that are addressed to a group, newest first", stream = true)
    public EntryJsonConverter.EntryStream entries(@PathParam("id") long id, @QueryParam("grouped") boolean grouped) {
        return entryJson.of(streams.stream(
                current.user(), groupQueries.find(current.user(), id), pager.stream(Pager.ENTRIES), grouped));
    }

    @PUT
    @Path("{id}/members/{username}")
    @Operation(value = "Add a member, as one of the group's managers", status = 204)
    public void addMember(@PathParam("id") long id, @PathParam("username") String username) {
        groups.addMember(current.user(), id, users.requireByUsername(username));
    }

    @DELETE
    @Path("{id}/members/{username}")
    @Operation(value = "Remove a member, as one of the group's managers, or leave the group", status = 204)
    public void removeMember(@PathParam("id") long id, @PathParam("username") String username) {
        groups.removeMember(current.user(), id, users.requireByUsername(username));
    }

    @PUT
    @Path("{id}/managers/{username}")
    @Operation(value = "Make one of the group's members a manager", status = 204)
    public void addManager(@PathParam("id") long id, @PathParam("username") String username) {
        groups.setManager(current.user(), id, users.requireByUsername(username), true);
    }

    @DELETE
    @Path("{id}/managers/{username}")
    @Operation(value = "Make a manager an ordinary member of the group", status = 204)
    public void removeManager(@PathParam("id") long id, @PathParam("username") String username) {
        groups.setManager(current.user(), id, users.requireByUsername(username), false);
    }

    private GroupJson json(Group group) {
        return new GroupJson(
                group.id(),
                group.name(),
                usernames(group, member -> true),
                usernames(group, GroupMember::isManager),
                links.to("groups.group", group.id()).absolute());
    }

    private static List<String> usernames(Group group, Predicate<GroupMember> wanted) {
        return group.members().stream()
                .filter(wanted)
                .map(member -> member.user().username())
                .toList();
    }
}
