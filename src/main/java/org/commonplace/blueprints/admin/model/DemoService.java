package org.commonplace.blueprints.admin.model;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.discussion.CommentService;
import org.commonplace.core.discussion.LikeService;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.membership.AccountProvisioning;
import org.commonplace.core.membership.MemberAdministration;
import org.commonplace.core.membership.SignUpService;
import org.commonplace.core.social.FollowService;
import org.commonplace.core.store.Select;
import org.commonplace.kit.Parts;
import org.commonplace.kit.Registry;
import org.commonplace.web.entry.Samples;
import org.commonplace.web.feature.Features;

/** Fills an empty site with sample members and with the sample entries of each blueprint. */
@ApplicationScoped
public class DemoService {
    private static final String BIO = "A sample account, here to show what the site can do.";
    private static final List<String> ROLES = List.of("cook", "walker", "coder");

    @PersistenceContext
    EntityManager em;

    @Inject
    Registry registry;

    @Inject
    Parts parts;

    @Inject
    AccountProvisioning provisioning;

    @Inject
    UserService users;

    @Inject
    MemberAdministration memberAdministration;

    @Inject
    FollowService follows;

    @Inject
    CommentService comments;

    @Inject
    LikeService likes;

    @Inject
    Features features;

    /** Describes the samples that were added. The password is random because the site may be reachable from the internet. */
    public record Filled(List<String> members, String password, long entries) {}

    public Filled fill(User admin) {
        if (countEntries() > 0) {
            throw new Refusal.Conflict(
                    msg("This site has entries already. Samples can be added only to a site with no entries"));
        }
        remove(admin);
        String password = Secrets.random(96);
        List<User> members =
                ROLES.stream().map(role -> createMember(admin, role, password)).toList();
        for (User member : members) {
            others(members, member).forEach(other -> {
                follows.follow(member, other);
                follows.accept(member, other);
            });
        }
        Samples.Cast cast = new Samples.Cast(members.get(0), members.get(1), members.get(2));
        registry.parts(Samples.class).stream()
                .filter(part -> !features.isHidden(part))
                .forEach(part -> parts.get(part)
                        .add(cast)
                        .forEach((entry, comment) ->
                                addLikesAndComment(others(members, entry.author()), entry, comment)));
        return new Filled(members.stream().map(User::username).toList(), password, countEntries());
    }

    /** Deletes the sample members. The email address or the bio must match too, because a real member may have chosen the same user name. */
    public void remove(User admin) {
        ROLES.forEach(role -> users.byLogin("sample_" + role)
                .filter(member ->
                        member.email().equals(emailOf(role)) || member.bio().equals(BIO))
                .ifPresent(member -> memberAdministration.delete(admin, member)));
    }

    private User createMember(User admin, String role, String password) {
        User member = provisioning.create(
                admin, new SignUpService.Request("sample_" + role, emailOf(role), password, ""), false);
        return users.updateProfile(member, Optional.of("Sample " + role), Optional.of(BIO), Optional.empty());
    }

    private void addLikesAndComment(List<User> readers, Entry entry, String comment) {
        EntryRef ref = EntryRef.any(entry.id(), null);
        readers.stream().limit(1 + entry.id() % 2).forEach(reader -> likes.like(reader, ref));
        if (!comment.isEmpty()) {
            comments.add(readers.get((int) (entry.id() % 2)), ref, comment);
        }
    }

    private long countEntries() {
        return new Select<>(em, Entry.class)
                .where("e.deletedAt is null", Map.of())
                .count();
    }

    private static List<User> others(List<User> members, User one) {
        return members.stream().filter(member -> member.id() != one.id()).toList();
    }

    private static String emailOf(String role) {
        return role + "@sample.invalid";
    }
}
