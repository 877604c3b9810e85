package org.commonplace.blueprints.api;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.audience.AudienceChoiceService;
import org.commonplace.core.digest.DigestFrequency;
import org.commonplace.core.digest.DigestService;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.media.AvatarService;
import org.commonplace.core.media.Upload;
import org.commonplace.core.membership.AccountRecoveryService;
import org.commonplace.core.membership.MemberAdministration;
import org.commonplace.core.notification.NotificationChannels;
import org.commonplace.core.notification.NotificationPreferenceService;
import org.commonplace.core.notification.Topic;
import org.commonplace.core.store.TransactionRunner;
import org.commonplace.core.visit.HomeVisitService;
import org.commonplace.web.ApiResource;
import org.commonplace.web.entry.MemberExportService;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.session.ApiReauthentication;

@ApiBinding
@Path("/v2/me")
@ApplicationScoped
public class MeResource extends ApiResource {
    @Inject
    UserService users;

    @Inject
    NotificationPreferenceService preferences;

    @Inject
    AccountRecoveryService recovery;

    @Inject
    MemberAdministration members;

    @Inject
    AvatarService avatars;

    @Inject
    MemberExportService exports;

    @Inject
    ApiReauthentication reauthentication;

    @Inject
    HomeVisitService visits;

    @Inject
    DigestService digests;

    @Inject
    TransactionRunner transactions;

    @Inject
    AudienceChoiceService audiences;

    @Inject
    Entries entries;

    public record ProfileChange(
            Optional<String> displayName,
            Optional<String> bio,
            Optional<String> language,
            Optional<String> timeZone,
            Optional<DigestFrequency> digest)
            implements JsonInput {}

    public record Choice(Topic topic, boolean site, boolean mail) {}

    public record ChoiceList(List<Choice> choices) implements JsonOutput {}

    public record ChoiceChange(Topic topic, Optional<Boolean> site, Optional<Boolean> mail) {
        NotificationChannels applyTo(NotificationChannels before) {
            return new NotificationChannels(site.orElse(before.site()), mail.orElse(before.mail()));
        }
    }

    public record ChoiceChanges(Optional<List<ChoiceChange>> choices) implements JsonInput {}

    public record Visit(Instant newSince) implements JsonOutput {}

    /** {@code visibility} and {@code groupIds} are where the member's next form starts. */
    public record StartingAudience(Visibility visibility, List<Long> groupIds, Visibility siteDefault)
            implements JsonOutput {}

    @GET
    @Operation("Read your own profile")
    public UserJson me() {
        return json(current.user());
    }

    @PUT
    @Operation("Change the fields that are sent; an empty language follows the browser")
    public UserJson updateMe(ProfileChange change) {
        User saved = transactions.call(() -> {
            User changed = users.updateProfile(current.user(), change.displayName(), change.bio(), change.language());
            return change.digest().isEmpty() && change.timeZone().isEmpty()
                    ? changed
                    : digests.change(changed, change.digest(), change.timeZone());
        });
        return json(saved);
    }

    @POST
    @Path("digest")
    @Operation(value = "Mail your digest now, if there is anything new and your address is confirmed", status = 202)
    public Response sendDigest() {
        digests.requestNow(current.user());
        return Response.accepted().build();
    }

    @PUT
    @Path("avatar")
    @Operation("Set the picture that stands for you")
    public UserJson setAvatar(MediaResource.PictureUpload input) {
        return json(avatars.set(current.user(), Upload.only(input.file(), "file")));
    }

    @DELETE
    @Path("avatar")
    @Operation(value = "Remove your picture", status = 204)
    public void removeAvatar() {
        avatars.remove(current.user());
    }

    @GET
    @Path("notification-choices")
    @Operation("Read where you hear of each topic; reminder and change are listed only with all")
    public ChoiceList choices(@QueryParam("all") boolean all) {
        return new ChoiceList(preferences.of(current.user()).entrySet().stream()
                .filter(choice -> all || !choice.getKey().isNotice())
                .map(choice -> new Choice(
                        choice.getKey(),
                        choice.getValue().site(),
                        choice.getValue().mail()))
                .toList());
    }

    @PUT
    @Path("notification-choices")
    @Operation("Change the topics that are sent")
    public ChoiceList updateChoices(@QueryParam("all") boolean all, ChoiceChanges input) {
        Map<Topic, NotificationChannels> before = preferences.of(current.user());
        preferences.change(
                current.user(),
                input.choices().orElse(List.of()).stream()
                        .collect(toMap(
                                ChoiceChange::topic,
                                change -> change.applyTo(requireNonNull(before.get(change.topic()))),
                                (first, last) -> last)));
        return choices(all);
    }

    @GET
    @Path("export")
    @Produces(MediaType.WILDCARD)
    @Operation(value = "Download your own things as a zip of Markdown and original files", gives = "application/zip")
    public Response exportMine() {
        return exports.zipResponse(current.user());
    }

    @GET
    @Path("audience")
    @Operation("Read the audience that your next form starts with, and the one that an entry gets if it names none")
    public StartingAudience startingAudience() {
        Audience audience = audiences.startingAudience(current.user());
        return new StartingAudience(
                audience.visibility(),
                audience.groupIds(),
                entries.blankOutline().visibility());
    }

    @POST
    @Path("visits")
    @Operation("Record a visit to the home page; what was published after new_since is new to you")
    public Visit recordVisit() {
        return new Visit(visits.visit(current.user()));
    }

    @POST
    @Path("verification")
    @Operation(value = "Mail a link that confirms your address", status = 202)
    public Response askForVerification() {
        recovery.requestVerification(current.user());
        return Response.accepted().build();
    }

    @POST
    @Path("deletion")
    @Operation(value = "Delete your account and everything that you wrote", status = 204)
    public void deleteMe(ApiReauthentication.Confirmation input) {
        User self = reauthentication.confirm(input);
        members.delete(self, self);
    }

    private UserJson json(User self) {
        return UserJson.of(self, current.viewer(), links, Optional.of(digests.frequencyOf(self)));
    }
}
