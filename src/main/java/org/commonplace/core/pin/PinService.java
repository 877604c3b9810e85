package org.commonplace.core.pin;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.audit.AuditService;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.VersionedCache;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.Status;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.store.Select;
import org.jspecify.annotations.Nullable;

/** Pins entries to the top of the home page. A pin changes neither an entry's audience nor its version. */
@ApplicationScoped
public class PinService {
    public static final int MAX_PINS = 10;

    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    SiteProfileService site;

    @Inject
    AuditService audit;

    @Inject
    Changes changes;

    @Inject
    Clock clock;

    /** The ids are the same for every viewer, so a site without pins needs no query for its home page. */
    private final VersionedCache<String, List<Long>> pinnedIds = new VersionedCache<>(1, (key, ids) -> 1);

    /** Lists the pinned entries that the viewer may see. The one that was pinned last comes first. */
    public List<Entry> listFor(Viewer viewer) {
        List<Long> ids = pinnedIds.get("all", changes.stampOfOlderEntries(), this::readIds);
        return ids.isEmpty()
                ? List.of()
                : pinnedAmong(viewer, ids).all().stream()
                        .sorted(Comparator.comparing(
                                        (Entry entry) -> entry.pinnedAt().orElseThrow())
                                .reversed())
                        .toList();
    }

    /** The limit counts only the pins that this admin can see, so it reveals nothing about other entries. */
    @Transactional
    public void pin(User admin, EntryRef ref) {
        requireAdmin(admin);
        site.lock(); // Otherwise two admins could exceed the limit together.
        Entry entry = entries.findAndLock(Viewer.of(admin), ref);
        if (entry.isPinned()) {
            return;
        }
        if (entry.status(clock.instant()) != Status.PUBLISHED || entry.visibility() == Visibility.UNLISTED) {
            throw new Refusal.Conflict(msg("An entry that is unlisted or not yet published cannot be pinned"));
        }
        if (pinnedAmong(Viewer.of(admin), readIds()).count() >= MAX_PINS) {
            throw new Refusal.Conflict(msg("At most {limit} entries can be pinned. Unpin one first", MAX_PINS));
        }
        change(admin, entry, clock.instant());
    }

    /** Like deleting, this also works for an entry that the admin can no longer read. */
    @Transactional
    public void unpin(User admin, EntryRef ref) {
        requireAdmin(admin);
        entries.lock(ref.id())
                .filter(Entry::isPinned)
                .ifPresentOrElse(entry -> change(admin, entry, null), () -> entries.find(Viewer.of(admin), ref));
    }

    private void change(User admin, Entry locked, @Nullable Instant pinnedAt) {
        locked.setPinnedAt(pinnedAt);
        audit.record(admin, pinnedAt == null ? "entry.unpinned" : "entry.pinned", locked.kind() + " " + locked.id());
        changes.invalidate(Changes.Reach.LISTS);
    }

    private Select<Entry> pinnedAmong(Viewer viewer, List<Long> ids) {
        return entries.listed(viewer, EntryFilter.PUBLISHED)
                .where("e.id in :ids and e.pinnedAt is not null", Map.of("ids", ids));
    }

    /** H2 uses the index for a range, but not for {@code is not null}. */
    private List<Long> readIds() {
        return new Select<>(em, Entry.class).since("pinnedAt", Instant.EPOCH).values("id", Long.class);
    }

    private static void requireAdmin(User user) {
        if (!user.isAdmin()) {
            throw new Refusal.Denied(msg("Only an admin can do this"));
        }
    }
}
