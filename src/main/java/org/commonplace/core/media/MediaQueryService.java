package org.commonplace.core.media;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.VisibilityRule;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;
import org.jspecify.annotations.Nullable;

/** Finds media on behalf of a viewer. */
@ApplicationScoped
@Transactional
public class MediaQueryService {
    private static final String IS_USED = "exists (select au.id from MediaUse au where au.mediaId = e.id)";
    private static final String USES_OUTSIDE_TRASH =
            "select lu.id from MediaUse lu, Entry le where lu.mediaId = e.id and le.id = lu.entryId and le.deletedAt is null";

    /** Leaves out the media {@code e} that only entries in the bin use. */
    static final String NOT_IN_TRASH = "(not " + IS_USED + " or exists (" + USES_OUTSIDE_TRASH
            + ") or exists (select cu.id from CommentMediaUse cu where cu.mediaId = e.id))";

    @PersistenceContext
    EntityManager em;

    @Inject
    VisibilityRule rule;

    /**
     * A file that a viewer may see.
     *
     * @param cacheable whether the reason is an entry or a profile, so that it holds until the lists change
     */
    public record Access(Media media, boolean cacheable) {}

    /** The key is that of an unlisted entry which uses the picture. */
    public Media find(Viewer viewer, UUID uuid, Rendition rendition, @Nullable String key) {
        return access(viewer, uuid, rendition, key).media();
    }

    public Access access(Viewer viewer, UUID uuid, Rendition rendition, @Nullable String key) {
        Media media = byUuid(uuid).orElseThrow(Refusal.Missing::new);
        boolean isCopy = rendition != Rendition.ORIGINAL;
        if (isCopy
                && (isInVisibleEntry(media, viewer, key)
                        || (isAvatarCopy(rendition) && !rule.isOutsider(viewer) && isAvatar(media)))) {
            return new Access(media, true);
        }
        if ((media.belongsTo(viewer) && !isInTrash(media)) || (isCopy && isInVisibleComment(media, viewer, key))) {
            return new Access(media, false);
        }
        throw new Refusal.Missing();
    }

    /** Returns the bytes of all the member's files. */
    public long bytesUsedBy(User owner) {
        return sumBytes(owner, "1 = 1");
    }

    /** Returns the bytes that are kept only so that something can be restored. */
    long bytesRetainedFor(User owner) {
        return sumBytes(owner, IS_USED + " and not exists (" + USES_OUTSIDE_TRASH + " and lu.shown = true)");
    }

    private long sumBytes(User owner, String condition) {
        return requireNonNullElse(
                em.createQuery("select sum(e.bytes) from Media e where e.ownerId = :owner and " + condition, Long.class)
                        .setParameter("owner", owner.id())
                        .getSingleResult(),
                0L);
    }

    /** Returns those of the given pictures that the member owns. */
    public List<Media> ownedBy(User owner, Collection<UUID> uuids) {
        return uuids.isEmpty()
                ? List.of()
                : new Select<>(em, Media.class)
                        .where("e.ownerId = :owner and e.uuid in :uuids", Map.of("owner", owner.id(), "uuids", uuids))
                        .all();
    }

    /** Returns the first picture or video of each of these entries that has one and that the viewer may see, by entry id. */
    public Map<Long, Media> firstPictures(Viewer viewer, List<Long> entryIds) {
        return firstPicturesAmong(rule.visibleTo(viewer, null), entryIds);
    }

    public Map<Long, Media> firstPicturesAmong(Select<Entry> visible, List<Long> entryIds) {
        Map<Long, Long> firstUses = new Select<>(em, MediaUse.class, "u")
                .where("u.entryId in :ids and u.shown = true", Map.of("ids", entryIds))
                .where(
                        "exists (select s.id from Media s where s.id = u.mediaId and s.type <> :attachment and s.state = :ready)",
                        Map.of("attachment", MediaCategory.ATTACHMENT, "ready", MediaState.READY))
                .where(visible.includes("u.entryId"))
                .firstIdBy("entryId", Long.class);
        return Queries.create(
                        em,
                        "select u.entryId, m from MediaUse u join Media m on m.id = u.mediaId where u.id in :ids",
                        Tuple.class,
                        Map.of("ids", List.copyOf(firstUses.values())))
                .getResultList()
                .stream()
                .collect(toMap(row -> row.get(0, Long.class), row -> row.get(1, Media.class)));
    }

    /** Leaves out the files of the entries in the bin. */
    public List<Media> allOf(User owner) {
        return new Select<>(em, Media.class)
                .where("e.ownerId = :owner and " + NOT_IN_TRASH, Map.of("owner", owner.id()))
                .all();
    }

    Optional<Media> byUuid(UUID uuid) {
        return new Select<>(em, Media.class)
                .where("e.uuid = :uuid", Map.of("uuid", uuid))
                .first();
    }

    /** Looks up the entry ids in a separate query, because H2 would otherwise scan all entries. */
    private boolean isInVisibleEntry(Media media, Viewer viewer, @Nullable String key) {
        List<Long> entries = new Select<>(em, MediaUse.class)
                .where("e.mediaId = :media and e.shown = true", Map.of("media", media.id()))
                .values("entryId", Long.class);
        return isAnyVisible(entries, viewer, key);
    }

    private boolean isInVisibleComment(Media media, Viewer viewer, @Nullable String key) {
        String hql =
                "select c.entry.id from CommentMediaUse u join Comment c on c.id = u.commentId where u.mediaId = :media";
        return !rule.isOutsider(viewer)
                && isAnyVisible(
                        Queries.create(em, hql, Long.class, Map.of("media", media.id()))
                                .getResultList(),
                        viewer,
                        key);
    }

    private boolean isAnyVisible(List<Long> entries, Viewer viewer, @Nullable String key) {
        return !entries.isEmpty()
                && rule.visibleTo(viewer, key)
                                .where("e.id in :entries", Map.of("entries", entries))
                                .count()
                        > 0;
    }

    /** An avatar has no download, because that would show what was cropped off. */
    private static boolean isAvatarCopy(Rendition rendition) {
        return rendition == Rendition.THUMBNAIL || rendition == Rendition.DISPLAY;
    }

    private boolean isAvatar(Media media) {
        return new Select<>(em, User.class)
                        .where("e.avatar = :uuid", Map.of("uuid", media.uuid()))
                        .count()
                > 0;
    }

    private boolean isInTrash(Media media) {
        return new Select<>(em, Media.class)
                        .where("e.id = :id and " + NOT_IN_TRASH, Map.of("id", media.id()))
                        .count()
                == 0;
    }
}
