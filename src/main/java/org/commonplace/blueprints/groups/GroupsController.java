package org.commonplace.blueprints.groups;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.group.Group;
import org.commonplace.core.group.GroupQueryService;
import org.commonplace.core.group.GroupService;
import org.commonplace.core.store.Slice;
import org.commonplace.web.Pager;
import org.commonplace.web.kind.EntryPageController;
import org.commonplace.web.page.Form;

@GroupsBinding
@Controller
@Path("/groups")
@ApplicationScoped
public class GroupsController extends EntryPageController {
    @Inject
    GroupService groups;

    @Inject
    GroupQueryService groupQueries;

    @Inject
    GroupStreamService streams;

    public record NameForm(String name) implements Form {}

    @GET
    public String groups() {
        models.put("groups", groupQueries.list(current.user()));
        return "groups/index.jte";
    }

    @POST
    public Response create(NameForm form) {
        return forms.attempt(
                () -> done(
                        msg("The group is made. Now add its members."),
                        links.to(
                                ".members",
                                groups.create(current.user(), form.name()).id())),
                this::groups);
    }

    @GET
    @Path("{id}")
    public String group(@PathParam("id") long id) {
        Group group = groupQueries.find(current.user(), id);
        Slice<Entry> slice = streams.stream(current.user(), group, pager.stream(Pager.TIMELINE), true);
        models.put("group", group).put("slice", slice).put("cards", cardLoader.of(slice.items()));
        return "groups/group.jte";
    }

    @GET
    @Path("{id}/settings")
    public String settings(@PathParam("id") long id) {
        models.put("group", groupQueries.find(current.user(), id));
        return "groups/settings.jte";
    }

    @POST
    @Path("{id}/settings")
    public Response rename(@PathParam("id") long id, NameForm form) {
        return forms.attempt(
                () -> done(
                        msg("Saved."),
                        links.to(
                                ".group",
                                groups.rename(current.user(), id, form.name()).id())),
                () -> settings(id));
    }

    @POST
    @Path("{id}/delete")
    public Response delete(@PathParam("id") long id) {
        groups.delete(current.user(), id);
        return done(msg("The group is deleted."), links.to(".groups"));
    }
}
