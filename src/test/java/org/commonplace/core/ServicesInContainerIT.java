package org.commonplace.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.File;
import java.net.URISyntaxException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.commonplace.blueprints.timeline.NoteBody;
import org.commonplace.blueprints.timeline.NoteService;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.entry.VisibilityRule;
import org.commonplace.core.membership.AccountProvisioning;
import org.commonplace.core.membership.SignUpService;
import org.commonplace.core.site.SitePolicyService;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.social.FollowService;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.TransactionRunner;
import org.commonplace.testing.BuildSupport;
import org.commonplace.testing.Site;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Runs inside the server, where services are injected and use the real database, so that a rule is tested without HTTP. */
@Tag("once")
@ArquillianTest
@Execution(ExecutionMode.SAME_THREAD)
public class ServicesInContainerIT {
    @PersistenceContext
    EntityManager em;

    @Inject
    AccountProvisioning accounts;

    @Inject
    UserService users;

    @Inject
    FollowService follows;

    @Inject
    NoteService notes;

    @Inject
    Entries entries;

    @Inject
    VisibilityRule rule;

    @Inject
    TransactionRunner transactions;

    @Inject
    SiteProfileService profiles;

    @Inject
    SitePolicyService policies;

    @Inject
    Changes changes;

    @Deployment
    public static WebArchive deployment() throws URISyntaxException {
        File assertj = new File(Assertions.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        return ShrinkWrap.createFromZipFile(WebArchive.class, BuildSupport.WAR.toFile())
                .addAsLibrary(assertj);
    }

    @Test
    public void aNoteForFollowersIsSeenOnlyOnceTheFollowIsAccepted() {
        User author = member();
        User reader = member();
        EntryRef note = write(author, Visibility.FOLLOWERS);

        follows.follow(reader, author);
        assertThatThrownBy(() -> notes.read(Viewer.of(reader), note)).isInstanceOf(Refusal.Missing.class);

        follows.accept(reader, author);
        assertThat(notes.read(Viewer.of(reader), note).content()).isEqualTo("Text");
        assertThatThrownBy(() -> notes.read(Viewer.ANONYMOUS, note)).isInstanceOf(Refusal.Missing.class);
    }

    @Test
    public void aConditionCannotChangeTheParametersOfTheVisibilityRule() {
        User author = member();
        EntryRef hidden = write(author, Visibility.PRIVATE);
        EntryRef shown = write(author, Visibility.PUBLIC);

        List<Long> found = transactions.call(() -> rule.visibleTo(Viewer.of(member()), null)
                .where(
                        "e.writerId = :viewer and e.createdAt > :now",
                        Map.of("viewer", author.id(), "now", Instant.EPOCH))
                .values("id", Long.class));

        assertThat(found).containsExactly(shown.id()).doesNotContain(hidden.id());
    }

    @Test
    public void aQueryCanBeAskedForItsPagesInAnyOrder() {
        User author = member();
        List<Long> ids = Stream.generate(() -> write(author, Visibility.PUBLIC).id())
                .limit(3)
                .toList();

        transactions.run(() -> {
            Select<Entry> query =
                    entries.listed(Viewer.of(author), notes.published().by(author));
            Cursor afterFirst = query.oldestFirst(Paging.first(1), "publishedAt", Entry::cursor)
                    .next();

            assertThat(query.oldestFirst(new Paging(1, 5, afterFirst), "publishedAt", Entry::cursor)
                            .items())
                    .map(Entry::id)
                    .isEqualTo(ids.subList(1, 3));
            assertThat(query.oldestFirst(Paging.first(5), "publishedAt", Entry::cursor)
                            .items())
                    .map(Entry::id)
                    .isEqualTo(ids);
        });
    }

    @Test
    public void thePolicyIsNotTakenFromAProfileThatATransactionReadEarlier() {
        transactions.run(() -> {
            profiles.load();
            em.createNativeQuery("update site_profile set privacy = 'PRIVATE'").executeUpdate();
            changes.invalidate(Changes.Reach.SITE);
            changes.note(Changes.Reach.SITE);

            assertThat(policies.current().isPrivate()).isTrue();
            em.createNativeQuery("update site_profile set privacy = null").executeUpdate();
        });
    }

    @Test
    public void aStaleEditIsRefusedAndChangesNothing() {
        User author = member();
        EntryRef note = write(author, Visibility.PUBLIC);
        notes.update(author, note, version -> version == 1, change("Second", Visibility.PUBLIC));

        assertThatThrownBy(
                        () -> notes.update(author, note, version -> version == 1, change("Third", Visibility.PRIVATE)))
                .isInstanceOf(Refusal.Stale.class);
        assertThat(notes.read(Viewer.ANONYMOUS, note).content()).isEqualTo("Second");
    }

    @Test
    public void anEntryWithoutItsBodyRowIsMissingAndLeftOutOfLists() {
        User author = member();
        EntryRef broken = write(author, Visibility.PUBLIC);
        EntryRef whole = write(author, Visibility.PUBLIC);
        transactions.run(() -> em.remove(em.find(NoteBody.class, broken.id())));
        List<Entry> page = entries.stream(Viewer.ANONYMOUS, notes.published().by(author), Paging.first(5))
                .items();

        assertThatThrownBy(() -> notes.read(Viewer.ANONYMOUS, broken)).isInstanceOf(Refusal.Missing.class);
        assertThat(page).hasSize(2);
        assertThat(notes.all(Viewer.ANONYMOUS, page).map(note -> note.entry().id()))
                .containsExactly(whole.id());
    }

    private User member() {
        String name = "sample" + UUID.randomUUID().toString().substring(24);
        return accounts.create(
                users.firstAdmin().orElseThrow(),
                new SignUpService.Request(name, name + "@example.org", Site.PASSWORD, ""),
                false);
    }

    private EntryRef write(User author, Visibility visibility) {
        return notes.ref(
                notes.create(author, change("Text", visibility)).entry().id(), null);
    }

    private static NoteService.NoteChange change(String content, Visibility visibility) {
        return new NoteService.NoteChange(
                Optional.of(content), Optional.empty(), Optional.of(visibility), Optional.empty());
    }
}
