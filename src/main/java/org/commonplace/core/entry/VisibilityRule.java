package org.commonplace.core.entry;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.EntityCache;
import org.commonplace.core.database.Dialect;
import org.commonplace.core.site.SitePolicyService;
import org.commonplace.core.social.BlockService;
import org.commonplace.core.store.Condition;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;
import org.jspecify.annotations.Nullable;

/** The one place that decides who sees an entry. Every read of entries starts here. */
@ExtensionApi
@ApplicationScoped
public class VisibilityRule {

    /**
     * PostgreSQL guesses that a plain comparison with a parameter keeps a third of the rows. Its reusable plan then looks so costly that it
     * plans each list anew, which takes over ten times as long as running it. In this form it expects nearly all rows, which is right.
     */
    static final String IS_PUBLISHED = "case when e.publishedAt <= :now then 1 else 0 end <> 0";

    /** This subquery does not refer to the entry, so the database runs it once for a list and not once a row. */
    private static final String ACCEPTED_FOLLOWER = is(Visibility.FOLLOWERS)
            + " and e.writerId in (select f.followed.id from Follow f where f.follower.id = :viewer and f.accepted = true)";

    private static final String GROUP_MEMBER = is(Visibility.GROUPS)
            + " and exists (select eg.id from EntryGroup eg, GroupMember gm where eg.entryId = e.id and gm.groupId = eg.groupId and gm.user.id = :viewer)";

    /** This condition is not applied to admins, so that a member cannot avoid moderation by blocking them. */
    private static final String NOT_BLOCKED_BY_AUTHOR =
            "e.writerId not in (select s.blockerId from Block s where s.blocked.id = :viewer)";

    @PersistenceContext
    EntityManager em;

    @Inject
    ActiveKinds kinds;

    @Inject
    Dialect dialect;

    @Inject
    Clock clock;

    @Inject
    SitePolicyService policy;

    @Inject
    Changes changes;

    private final EntityCache<Entry> listedEntries =
            new EntityCache<>(4_000_000, entry -> 1500 + entry.title().length());

    /** Whether the viewer is an anonymous visitor of a private site, who sees only what an unlisted entry's key opens. */
    @Internal
    public boolean isOutsider(Viewer viewer) {
        return !viewer.isSignedIn() && policy.current().isPrivate();
    }

    /** Whether the key opens an unlisted entry to anonymous visitors. */
    @Internal
    public boolean isValidKey(String key) {
        return visibleTo(Viewer.ANONYMOUS, key)
                        .where("e.linkSecret = :key", Map.of("key", key))
                        .count()
                > 0;
    }

    /** Selects the entries that the viewer may see, including the unlisted entry that has this key, if any. */
    @Internal
    public Select<Entry> visibleTo(Viewer viewer, @Nullable String key) {
        return selectVisible(viewer, key == null ? null : new Condition("e.linkSecret = :key", Map.of("key", key)));
    }

    /**
     * Selects the entries that the viewer may see within a collection, such as an album, that the viewer may see. If the collection is
     * unlisted, its unlisted entries are included. The caller must restrict the result to the entries that are in the collection.
     */
    @Internal
    public Select<Entry> visibleWithin(Viewer viewer, Entry collection) {
        return selectVisible(
                viewer,
                collection.key() == null
                        ? null
                        : new Condition("e.collectionId = :collection", Map.of("collection", collection.id())));
    }

    private Select<Entry> selectVisible(Viewer viewer, @Nullable Condition unlisted) {
        Map<String, Object> values = new HashMap<>(Map.of("now", clock.instant()));
        List<String> audiences = new ArrayList<>(List.of(isOutsider(viewer) ? "1 = 0" : is(Visibility.PUBLIC)));
        if (unlisted != null) {
            audiences.add(is(Visibility.UNLISTED) + " and " + unlisted.hql());
            values.putAll(unlisted.values());
        }
        viewer.user().ifPresent(member -> {
            audiences.addAll(List.of(is(Visibility.MEMBERS), ACCEPTED_FOLLOWER, GROUP_MEMBER));
            values.put("viewer", member.id());
        });
        String current = "e.deletedAt is null and " + activeAndUnexpired();
        String shared = IS_PUBLISHED + " and (" + String.join(" or ", audiences) + ")"
                + (viewer.isSignedIn() && !viewer.isAdmin() ? " and " + NOT_BLOCKED_BY_AUTHOR : "");
        String own = viewer.isSignedIn() ? " or e.writerId = :viewer" : "";
        // With an inner join, H2 would start from the authors.
        return new Select<>(em, Entry.class)
                .fetchOptional("author")
                .where(dialect.withoutIndex(current + " and (" + shared + own + ")"), values);
    }

    /** Selects the entries in a member's own bin. */
    @Internal
    public Select<Entry> inTrashOf(User author) {
        return new Select<>(em, Entry.class)
                .fetchOptional("author")
                .where("e.writerId = :author and e.deletedAt is not null", Map.of("author", author.id()))
                .where(dialect.withoutIndex(activeAndUnexpired()), Map.of("now", clock.instant()));
    }

    private String activeAndUnexpired() {
        return "e.kind in " + Queries.literals(kinds.names()) + " and (e.expiresAt is null or e.expiresAt > :now)";
    }

    /** Selects the entries for a list: those that the viewer may see, except those by authors whom the viewer has blocked. */
    Select<Entry> listedFor(Viewer viewer, EntryFilter filter) {
        Select<Entry> visible = visibleTo(viewer, null);
        viewer.user().ifPresent(member -> visible.where(BlockService.notBlockedBy(member, "e.writerId")));
        return filter.applyTo(visible, clock.instant(), dialect);
    }

    /** Selects the listed entries for a timeline, a feed or the digest. A kind that is outside the stream is listed only if the filter names it. */
    @Internal
    public Select<Entry> streamFor(Viewer viewer, EntryFilter filter) {
        Select<Entry> listed = listedFor(viewer, filter).firstPageFrom(listedEntries.forLists(changes, Entry::row));
        return filter.kind() != null
                ? listed
                : listed.where(
                        dialect.withoutIndex("e.kind not in " + Queries.literals(kinds.namesOutsideStream())),
                        Map.of());
    }

    boolean isInStream(Entry entry) {
        return !kinds.namesOutsideStream().contains(entry.kind());
    }

    /**
     * Returns the rule from the other side: a condition for the members {@code e} whose lists show this entry. It
     * chooses members, such as whom to notify. Whatever is then shown to one of them is checked again by {@link #visibleTo}.
     */
    public Condition readersOf(Entry entry) {
        Instant now = clock.instant();
        boolean isPublished = entry.status(now) == Status.PUBLISHED && !entry.isInTrash();
        boolean isCurrent = isPublished
                && kinds.names().contains(entry.kind())
                && (entry.expiresAt() == null || entry.expiresAt().isAfter(now));
        Map<String, Object> values =
                new HashMap<>(Map.of("writer", entry.author().id()));
        String audience = switch (isCurrent ? entry.visibility() : Visibility.PRIVATE) {
            case PUBLIC, MEMBERS -> "1 = 1";
            case FOLLOWERS ->
                "e.id in (select rf.follower.id from Follow rf where rf.followed.id = :writer and rf.accepted = true)";
            case GROUPS -> {
                values.put("groups", entry.audience().groupIds());
                yield "e.id in (select gm.user.id from GroupMember gm where gm.groupId in :groups)";
            }
            case UNLISTED, PRIVATE -> "1 = 0";
        };
        String blocks = " and e.id not in (select rb.blockerId from Block rb where rb.blocked.id = :writer)"
                + " and (e.admin = true or e.id not in (select rs.blocked.id from Block rs where rs.blockerId = :writer))";
        return new Condition((isPublished ? "e.id = :writer or " : "") + audience + blocks, values);
    }

    private static String is(Visibility visibility) {
        return "e.visibility = " + Visibility.class.getName() + "." + visibility.name();
    }
}
