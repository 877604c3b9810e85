package org.commonplace.core.entry;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.group.EntryGroupService;
import org.commonplace.core.site.SitePolicyService;
import org.commonplace.core.store.Select;

/** Checks and stores the audience of an entry that {@link Entries} has created or locked. */
@ApplicationScoped
public class EntryAudienceService {
    @PersistenceContext
    EntityManager em;

    @Inject
    EntryGroupService groups;

    @Inject
    SitePolicyService policy;

    @Inject
    Clock clock;

    @Inject
    Event<EntrySignals.AudienceChosen> chosen;

    Audience siteDefault() {
        return Audience.defaultOf(policy.current());
    }

    /** A new entry is public only if its author or the site's default says so. This covers copies, and kinds that predate the default. */
    Revision withDefaultUnlessChosen(Revision revision) {
        return revision.visibility() == Visibility.PUBLIC
                        && !revision.audience().chosen()
                ? revision.addressedTo(siteDefault())
                : revision;
    }

    void address(Entry created, Audience audience) {
        requireGroup(audience);
        groups.lockAndRequireMember(created.author(), audience.groupIds());
        store(created, List.of(), audience);
    }

    /** Returns the entry's new audience. An author who has left a group may correct what is published there, but may publish nothing more. */
    Audience readdress(Entry locked, Revision revision) {
        Audience before = locked.audience();
        Audience sent = revision.audience();
        Audience after =
                sent.groupIds().isEmpty() ? new Audience(sent.visibility(), before.groupIds(), sent.chosen()) : sent;
        requireGroup(after);
        boolean publishes = locked.status(clock.instant()) != Status.PUBLISHED && revision.publishedAt() != null;
        groups.lockAndRequireMember(
                locked.author(),
                after.groupIds().stream()
                        .filter(id -> publishes || !before.groupIds().contains(id))
                        .toList());
        if (!after.hasSameReaders(before)) {
            store(locked, before.groupIds(), after);
        }
        return after;
    }

    /** Returns the member's drafts and scheduled entries for the group. One whose time came while it was in the bin is still unpublished. */
    List<Long> unpublishedOfGroup(long groupId, User author) {
        return new Select<>(em, Entry.class)
                        .where(
                                "e.writerId = :author and (e.publishedAt is null or e.publishedAt > :now or e.deletedAt is not null and e.announced = false)"
                                        + " and e.id in (select g.entryId from EntryGroup g where g.groupId = :id)",
                                Map.of("author", author.id(), "now", clock.instant(), "id", groupId))
                        .values("id", Long.class)
                        .stream()
                        .sorted()
                        .toList();
    }

    void removeGroup(Entry locked, long groupId) {
        groups.replace(locked.id(), List.of(groupId), List.of());
        locked.removeGroup(groupId);
    }

    /** The ids are in ascending order, which is the order in which to lock the entries. */
    List<Long> entriesOfGroup(long groupId) {
        return groups.entriesOf(groupId).stream().sorted().toList();
    }

    private void store(Entry entry, List<Long> groupsBefore, Audience audience) {
        groups.replace(entry.id(), groupsBefore, audience.groupIds());
        if (audience.chosen()) {
            chosen.fire(new EntrySignals.AudienceChosen(entry.author(), audience));
        }
    }

    private static void requireGroup(Audience audience) {
        if (audience.visibility() == Visibility.GROUPS && audience.groupIds().isEmpty()) {
            throw new Refusal.Invalid("group_ids", msg("Choose at least one group"));
        }
    }
}
