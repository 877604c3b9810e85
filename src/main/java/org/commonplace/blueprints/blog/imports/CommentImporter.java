package org.commonplace.blueprints.blog.imports;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.content.ContentRenderer;
import org.commonplace.core.discussion.CommentService;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.membership.AccountProvisioning;
import org.commonplace.core.text.Texts;

/** Imports the comments of an imported post. Comments by people with no account here all belong to one guest account. */
@ApplicationScoped
public class CommentImporter {
    private static final Instant EARLIEST = Instant.parse("1970-01-01T00:00:00Z");

    @Inject
    CommentService comments;

    @Inject
    UserService users;

    @Inject
    AccountProvisioning provisioning;

    @Inject
    ContentRenderer contentRenderer;

    @Inject
    Clock clock;

    record PreparedComment(User author, String guestName, String content, String html, Instant writtenAt) {}

    /** Validates and renders the comments, and sorts them oldest first. Call it before any lock is taken. */
    List<PreparedComment> prepare(User admin, List<PostImport.ImportedComment> sent, List<Message> notes) {
        List<PreparedComment> prepared = new ArrayList<>();
        for (PostImport.ImportedComment comment : sent) {
            String guest = comment.guestName()
                    .map(Texts::oneLine)
                    .filter(name -> !Texts.looksEmpty(name))
                    .map(name -> Texts.excerpt(name, 80))
                    .orElse("Anonymous");
            try {
                Problems problems = new Problems();
                String html = contentRenderer
                        .renderShortText(comment.content(), problems)
                        .html();
                problems.check(!comment.createdAt().isBefore(EARLIEST), "created_at", msg("Its date is before 1970"))
                        .refuseIfAny();
                Optional<User> member = comment.author().flatMap(users::byLogin);
                prepared.add(new PreparedComment(
                        member.orElseGet(() -> provisioning.findOrCreateGuestAccount(admin)),
                        member.isPresent() ? "" : guest,
                        comment.content(),
                        html,
                        Collections.min(List.of(comment.createdAt().truncatedTo(ChronoUnit.MILLIS), clock.instant()))));
            } catch (Refusal.Invalid invalid) {
                notes.add(msg(
                        "Left out a comment by {name}. {reason}",
                        comment.author().orElse(guest),
                        invalid.text()));
            }
        }
        prepared.sort(Comparator.comparing(PreparedComment::writtenAt));
        return prepared;
    }

    void add(Entry post, PreparedComment comment) {
        comments.addImported(
                post, comment.author(), comment.guestName(), comment.content(), comment.html(), comment.writtenAt());
    }
}
