package org.commonplace.core.media;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.commonplace.core.account.AccountSignals.MemberDeleted;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntrySignals.EntryChanged;
import org.commonplace.core.entry.EntrySignals.EntryDeleted;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;
import org.commonplace.core.version.VersionService;

/** Tracks which entries show each picture, and deletes a picture when the last of those entries is deleted. */
@ApplicationScoped
@Transactional
public class MediaUseService {
    private static final String UNUSED = """
            not exists (select u.id from MediaUse u where u.mediaId = e.id)
            and not exists (select cu.id from CommentMediaUse cu where cu.mediaId = e.id)
        and not exists (select a.id from User a where a.avatar = e.uuid)""";

    @PersistenceContext
    EntityManager em;

    @Inject
    MediaQueryService library;

    @Inject
    Jobs jobs;

    @Inject
    Clock clock;

    @Inject
    VersionService versions;

    /** A picture that an edit removes is kept for the earlier versions, or else for a while, because its author may be moving it to another post. */
    void onEntryChanged(@Observes EntryChanged change) {
        Entry entry = change.entry();
        Map<Long, Boolean> before = entry.version() == 1 ? Map.of() : usedBy(entry);
        List<Long> after = library.ownedBy(entry.author(), change.pictures()).stream()
                .map(Media::id)
                .toList();
        before.forEach((id, shown) -> {
            if (shown != after.contains(id)) {
                if (versions.keepsVersions(entry)) {
                    Queries.update(
                            em,
                            "update MediaUse u set u.shown = :shown where u.entryId = :entry and u.mediaId = :media",
                            Map.of("shown", !shown, "entry", entry.id(), "media", id));
                } else {
                    unlink(entry, List.of(id));
                }
            }
        });
        after.stream()
                .filter(id -> !before.containsKey(id) && touchAndLock(id))
                .forEach(id -> em.persist(new MediaUse(id, entry.id())));
    }

    void onHistoryDeleted(@Observes VersionService.HistoryDeleted deletion) {
        Map<Long, Boolean> uses = usedBy(deletion.entry());
        uses.values().removeIf(shown -> shown);
        unlinkAndDelete(deletion.entry(), List.copyOf(uses.keySet()));
    }

    void onEntryDeleted(@Observes EntryDeleted deletion) {
        unlinkAndDelete(deletion.entry(), List.copyOf(usedBy(deletion.entry()).keySet()));
    }

    /** A file that a comment no longer shows is left to the cleanup job. */
    public void replaceInComment(long commentId, User author, List<UUID> pictures) {
        Queries.update(em, "delete from CommentMediaUse u where u.commentId = :comment", Map.of("comment", commentId));
        library.ownedBy(author, pictures).stream()
                .filter(media -> touchAndLock(media.id()))
                .forEach(media -> em.persist(new CommentMediaUse(media.id(), commentId)));
    }

    void onMemberDeleted(@Observes MemberDeleted deleted) {
        new Select<>(em, Media.class)
                .where("e.ownerId = :owner", Map.of("owner", deleted.member().id()))
                .values("uuid", UUID.class)
                .forEach(uuid -> jobs.add(MediaFileDeletionJob.TYPE, uuid));
    }

    /** A job deletes the files, so that they are deleted if and only if the row's deletion is committed. */
    void deleteIfUnused(String condition, Object value) {
        String wanted = condition + " and " + UNUSED;
        for (UUID uuid : new Select<>(em, Media.class)
                .where(wanted, Map.of("value", value))
                .values("uuid", UUID.class)) {
            // The condition is repeated, in case an entry has started to use the picture since the select.
            int rows = Queries.update(
                    em, "delete from Media e where e.uuid = :uuid and " + wanted, Map.of("uuid", uuid, "value", value));
            if (rows > 0) {
                jobs.add(MediaFileDeletionJob.TYPE, uuid);
            }
        }
    }

    /** Returns, by media id in ascending order, whether the entry's current version shows it. */
    private Map<Long, Boolean> usedBy(Entry entry) {
        Map<Long, Boolean> uses = new TreeMap<>();
        new Select<>(em, MediaUse.class)
                .where("e.entryId = :entry", Map.of("entry", entry.id()))
                .tuples("mediaId", "shown")
                .forEach(row -> uses.put(row.get(0, Long.class), row.get(1, Boolean.class)));
        return uses;
    }

    private void unlinkAndDelete(Entry entry, List<Long> pictures) {
        unlink(entry, pictures);
        pictures.forEach(id -> deleteIfUnused("e.id = :value", id));
    }

    private void unlink(Entry entry, List<Long> pictures) {
        for (long id : pictures) {
            touchAndLock(id);
            Queries.update(
                    em,
                    "delete from MediaUse u where u.entryId = :entry and u.mediaId = :media",
                    Map.of("entry", entry.id(), "media", id));
        }
    }

    /** Locks the row, so that a picture cannot be linked and deleted at the same time. Returns false if the row no longer exists. */
    public boolean touchAndLock(long id) {
        return Queries.update(
                        em,
                        "update Media m set m.touchedAt = :now where m.id = :id",
                        Map.of("now", clock.instant(), "id", id))
                > 0;
    }

    public boolean isShownInAnEntry(Media media) {
        return new Select<>(em, MediaUse.class)
                        .where("e.mediaId = :media and e.shown = true", Map.of("media", media.id()))
                        .count()
                > 0;
    }

    public void deleteIfUnused(Media media) {
        deleteIfUnused("e.id = :value", media.id());
    }
}
