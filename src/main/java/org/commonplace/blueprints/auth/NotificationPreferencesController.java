package org.commonplace.blueprints.auth;

import static java.util.stream.Collectors.toMap;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.digest.DigestFrequency;
import org.commonplace.core.digest.DigestService;
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.notification.NotificationChannels;
import org.commonplace.core.notification.NotificationPreferenceService;
import org.commonplace.core.notification.Topic;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;

/** Lets a member choose which notifications they get on the site and which by email. */
@AuthBinding
@Controller
@Path("/auth/notifications")
@ApplicationScoped
public class NotificationPreferencesController extends PageController {
    @Inject
    NotificationPreferenceService preferences;

    @Inject
    Mailer mailer;

    @Inject
    DigestService digests;

    /** The form declares no fields, because its checkboxes are named after the topics, such as {@code like_mail}. */
    public record ChoicesForm() implements Form {}

    public record DigestForm(String digest, String timeZone) implements Form {}

    @GET
    public String notifications() {
        models.put("choices", preferences.of(current.user()))
                .put("digest", digests.frequencyOf(current.user()))
                .put("canMail", mailer.isAvailable());
        return "auth/notifications.jte";
    }

    @POST
    public Response saveChoices(ChoicesForm form) {
        preferences.change(
                current.user(),
                Stream.of(Topic.values())
                        .collect(toMap(
                                topic -> topic,
                                topic -> new NotificationChannels(
                                        forms.isTicked(ExternalNames.of(topic) + "_site"),
                                        forms.isTicked(ExternalNames.of(topic) + "_mail")))));
        return done(msg("Your choices are saved."), links.to(".notifications"));
    }

    @POST
    @Path("digest")
    public Response saveDigest(DigestForm form) {
        return forms.attempt(
                () -> {
                    digests.change(
                            current.user(),
                            Optional.of(ExternalNames.parse(
                                    DigestFrequency.class,
                                    form.digest(),
                                    "digest",
                                    msg("Choose how often you get the digest"))),
                            Optional.of(form.timeZone()));
                    return done(msg("Your choices are saved."), links.to(".notifications"));
                },
                this::notifications);
    }

    @POST
    @Path("digest/send")
    public Response sendDigest() {
        digests.requestNow(current.user());
        return done(msg("If there is anything new, your digest is on its way."), links.to(".notifications"));
    }
}
