package org.commonplace.blueprints.pages;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.audit.AuditService;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.VersionedCache;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.store.Select;

/** Keeps the pages that admins have put in the menu. Each viewer's menu has only the pages that they may see. */
@ApplicationScoped
public class MenuService {
    static final int MAX_PAGES = 20;

    private static final int CACHED_ENTRIES = 10_000;

    /** The role is part of the key, because an admin also sees the pages of members who have blocked them. */
    private record Key(Optional<Long> member, boolean admin) {}

    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    StandingPageService pages;

    @Inject
    SiteProfileService site;

    @Inject
    AuditService audit;

    @Inject
    Changes changes;

    /** The order is the same for every viewer, so a site with an empty menu needs no query for each of them. */
    private final VersionedCache<String, List<Long>> order = new VersionedCache<>(1, (key, ids) -> 1);

    private final VersionedCache<Key, List<Entry>> menus =
            new VersionedCache<>(CACHED_ENTRIES, (key, menu) -> 1 + menu.size());

    /** The entries may be from the cache, so their authors' names may be out of date. Their titles and audiences are not. */
    public List<Entry> cachedFor(Viewer viewer) {
        OptionalLong stamp = changes.stampOfOlderEntries();
        List<Long> ids = order.get("all", stamp, () -> ids(readPlaces()));
        return ids.isEmpty()
                ? List.of()
                : menus.get(new Key(viewer.user().map(User::id), viewer.isAdmin()), stamp, () -> visible(viewer, ids));
    }

    public List<Entry> listFor(Viewer viewer) {
        return visible(viewer, ids(readPlaces()));
    }

    /** Puts a page at the end of the menu. The limit counts only the pages that this admin can see. */
    @Transactional
    public void add(User admin, long id) {
        List<MenuPage> places = lock(admin);
        entries.findAndLock(Viewer.of(admin), pages.ref(id, null));
        if (ids(places).contains(id)) {
            return;
        }
        if (visible(Viewer.of(admin), ids(places)).size() >= MAX_PAGES) {
            throw new Refusal.Conflict(msg("The menu can have at most {limit} pages. Remove one first", MAX_PAGES));
        }
        em.persist(new MenuPage(
                id, places.stream().mapToLong(MenuPage::place).max().orElse(0) + 1));
        audit.record(admin, "menu.page_added", "page " + id);
    }

    /** Like deleting, this also works for a page that the admin can no longer read. */
    @Transactional
    public void remove(User admin, long id) {
        Optional<MenuPage> place =
                lock(admin).stream().filter(each -> each.id() == id).findFirst();
        if (place.isEmpty()) {
            entries.find(Viewer.of(admin), pages.ref(id, null));
            return;
        }
        em.remove(place.get());
        audit.record(admin, "menu.page_removed", "page " + id);
    }

    /** Puts these pages first. The others keep their order. */
    @Transactional
    public void putFirst(User admin, List<Long> first) {
        List<MenuPage> places = lock(admin);
        List<Long> shown = visibleIds(admin, places);
        if (!shown.containsAll(first)) {
            throw new Refusal.Invalid("ids", msg("Each id must be that of a page in the menu"));
        }
        arrange(places, Stream.concat(first.stream(), shown.stream()).distinct().toList());
    }

    /** Swaps a page with the one before it. */
    @Transactional
    public void moveUp(User admin, long id) {
        List<MenuPage> places = lock(admin);
        List<Long> shown = new ArrayList<>(visibleIds(admin, places));
        int index = shown.indexOf(id);
        if (index < 0) {
            throw new Refusal.Missing();
        }
        Collections.swap(shown, index, Math.max(0, index - 1));
        arrange(places, shown);
    }

    /** The pages exchange their places among themselves, so those that the admin cannot see stay where they are. */
    private static void arrange(List<MenuPage> all, List<Long> wanted) {
        List<MenuPage> moved =
                all.stream().filter(page -> wanted.contains(page.id())).toList();
        List<Long> places = moved.stream().map(MenuPage::place).toList();
        moved.forEach(page -> page.setPlace(places.get(wanted.indexOf(page.id()))));
    }

    /** Starts a change of the menu. It locks the site's row, so that changes run one at a time. */
    private List<MenuPage> lock(User admin) {
        if (!admin.isAdmin()) {
            throw new Refusal.Denied(msg("Only an admin can do this"));
        }
        site.lock();
        changes.invalidate(Changes.Reach.LISTS);
        return readPlaces();
    }

    private List<MenuPage> readPlaces() {
        return new Select<>(em, MenuPage.class)
                .all().stream()
                        .sorted(Comparator.comparingLong(MenuPage::place))
                        .toList();
    }

    private List<Long> visibleIds(User admin, List<MenuPage> places) {
        return visible(Viewer.of(admin), ids(places)).stream().map(Entry::id).toList();
    }

    private List<Entry> visible(Viewer viewer, List<Long> ids) {
        return entries.listed(viewer, pages.published()).where("e.id in :ids", Map.of("ids", ids)).all().stream()
                .sorted(Comparator.comparing(entry -> ids.indexOf(entry.id())))
                .toList();
    }

    private static List<Long> ids(List<MenuPage> places) {
        return places.stream().map(MenuPage::id).toList();
    }
}
