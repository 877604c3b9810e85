package org.commonplace.blueprints.admin;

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
import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.membership.MemberAdministration;
import org.commonplace.kit.Link;
import org.commonplace.web.Pager;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;

@AdminBinding
@Controller
@Path("/admin/users")
@ApplicationScoped
public class AdminMembersController extends PageController {
    @Inject
    UserService users;

    @Inject
    MemberAdministration memberAdministration;

    @Inject
    Pager pager;

    /** Each field is {@code true}, {@code false}, or empty to leave it as it is. */
    public record StandingForm(String admin, String disabled) implements Form {}

    public record DeletionForm(String username) implements Form {}

    @GET
    public String members(@QueryParam("q") @DefaultValue("") String q) {
        models.put("q", q).put("listing", users.list(q, pager.requested(Pager.USERS)));
        return "admin/members.jte";
    }

    @GET
    @Path("{username}")
    public String member(@PathParam("username") String username) {
        models.put("member", users.requireByUsername(username));
        return "admin/member.jte";
    }

    @POST
    @Path("{username}")
    public Response changeMember(@PathParam("username") String username, StandingForm form) {
        return forms.attempt(
                () -> {
                    User changed = memberAdministration.change(
                            current.user(),
                            users.requireByUsername(username),
                            parseFlag(form.admin()),
                            parseFlag(form.disabled()));
                    return done(msg("Saved."), nextOrHomeIfSelf(changed, links.to(".member", changed.username())));
                },
                () -> member(username));
    }

    /** Renders the page instead of redirecting, because the link is not stored and a second request could not show it. */
    @POST
    @Path("{username}/reset")
    public Response resetLink(@PathParam("username") String username) {
        return forms.attempt(
                () -> {
                    String secret = memberAdministration
                            .issueResetLink(current.user(), users.requireByUsername(username))
                            .secret();
                    models.put(
                            "resetLink",
                            links.to("auth.reset").query("token", secret).absolute());
                    return Response.ok(member(username)).build();
                },
                () -> member(username));
    }

    @POST
    @Path("{username}/sign-out")
    public Response signOutMember(@PathParam("username") String username) {
        User member = users.requireByUsername(username);
        memberAdministration.signOutEverywhere(current.user(), member);
        return done(
                msg("{name} is signed out everywhere.", member.name()),
                nextOrHomeIfSelf(member, links.to(".member", member.username())));
    }

    @POST
    @Path("{username}/delete")
    public Response deleteMember(@PathParam("username") String username, DeletionForm form) {
        return forms.attempt(
                () -> {
                    User member = users.requireByUsername(username);
                    if (!form.username().strip().equalsIgnoreCase(member.username())) {
                        throw new Refusal.Invalid(
                                "username", msg("Type {username} to delete this account", member.username()));
                    }
                    memberAdministration.delete(current.user(), member);
                    return done(
                            msg("{name} is deleted.", member.name()), nextOrHomeIfSelf(member, links.to(".members")));
                },
                () -> member(username));
    }

    /** Admins who demote, disable, sign out or delete themselves lose access to the admin pages, so they are sent to the home page. */
    private Link nextOrHomeIfSelf(User changed, Link next) {
        return current.viewer().is(changed) ? links.to("main.index") : next;
    }

    private static Optional<Boolean> parseFlag(String value) {
        return Optional.of(value)
                .filter(text -> text.equals("true") || text.equals("false"))
                .map(Boolean::valueOf);
    }
}
