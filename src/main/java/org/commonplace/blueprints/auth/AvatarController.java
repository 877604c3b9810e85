package org.commonplace.blueprints.auth;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.media.AvatarService;
import org.commonplace.core.media.MediaQueryService;
import org.commonplace.core.media.Upload;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.ByteSizeFormatter;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;

@AuthBinding
@Controller
@Path("/auth/settings/picture")
@ApplicationScoped
public class AvatarController extends PageController {
    @Inject
    AvatarService avatars;

    @Inject
    MediaQueryService library;

    @Inject
    Limits limits;

    public record AvatarForm(List<Upload> file) implements Form {}

    @GET
    public String avatar() {
        Message used = ByteSizeFormatter.message(library.bytesUsedBy(current.user()));
        models.put(
                "usage",
                limits.quotaBytes() == 0
                        ? msg("All your pictures, videos and attachments together take {used}.", used)
                        : msg(
                                "All your pictures, videos and attachments together take {used} of the {quota} that you have.",
                                used,
                                ByteSizeFormatter.message(limits.quotaBytes())));
        return "auth/avatar.jte";
    }

    @POST
    public Response saveAvatar(AvatarForm form) {
        return forms.attempt(
                () -> {
                    avatars.set(current.user(), Upload.only(form.file(), "file"));
                    return done(msg("Your picture is saved."), links.to(".avatar"));
                },
                this::avatar);
    }

    @POST
    @Path("remove")
    public Response removeAvatar() {
        avatars.remove(current.user());
        return done(msg("Your picture is removed."), links.to(".avatar"));
    }
}
