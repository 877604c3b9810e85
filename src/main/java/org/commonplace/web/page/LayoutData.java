package org.commonplace.web.page;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.settings.SignUpMode;
import org.commonplace.core.site.SitePolicy;
import org.commonplace.core.site.SitePolicyService;
import org.commonplace.core.site.SiteProfile;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Links;
import org.commonplace.kit.Parts;
import org.commonplace.kit.Registry;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.RequestLanguage;
import org.commonplace.web.appearance.Appearance;
import org.commonplace.web.audience.AudienceView;
import org.commonplace.web.feature.Features;
import org.commonplace.web.feature.MenuSource;
import org.commonplace.web.filter.SqlCountHeaderFilter;
import org.jspecify.annotations.Nullable;

/** What the layout of every page shows from the database. It is loaded once for a request, before the first template is rendered. */
@RequestScoped
public class LayoutData {
    @Inject
    RequestLanguage language;

    @Inject
    SiteProfileService profiles;

    @Inject
    SitePolicyService policies;

    @Inject
    Registry registry;

    @Inject
    Parts parts;

    @Inject
    Links links;

    @Inject
    Exchange exchange;

    @Inject
    CurrentUser current;

    @Inject
    SqlCountHeaderFilter sqlCount;

    @Inject
    AudienceView audiences;

    @Inject
    Features features;

    @Inject
    Changes changes;

    @Inject
    Menus menus;

    private final Map<Class<?>, Long> counts = new HashMap<>();
    private List<MenuSource.Item> menuItems = List.of();
    private @Nullable SiteProfile site;

    void load() {
        if (site == null) {
            site = profiles.cached();
            loadMenuItems();
            current.viewer()
                    .user()
                    .ifPresent(member -> menus.allItems()
                            .filter(item -> item.place() != NavItem.Place.ADMIN || member.isAdmin())
                            .flatMap(item -> item.counter().stream())
                            .forEach(counter -> counts.computeIfAbsent(
                                    counter,
                                    unused -> SqlFailures.unlessDown(
                                                    () -> parts.get(counter).count(member))
                                            .orElse(0L))));
            audiences.preload();
            language.locale();
            sqlCount.renderingStarts();
        }
    }

    /** A page that reports an outage goes without them, and is not cached. */
    private void loadMenuItems() {
        Optional<List<MenuSource.Item>> items = profiles.hasJustFailed()
                ? Optional.empty()
                : SqlFailures.unlessDown(() -> registry.parts(MenuSource.class).stream()
                        .filter(source -> !features.isHidden(source, policy()))
                        .flatMap(source -> parts.get(source).itemsFor(current.viewer()).stream())
                        .toList());
        items.ifPresentOrElse(loaded -> menuItems = loaded, () -> changes.note(Changes.Reach.PAGES));
    }

    List<MenuSource.Item> menuItems() {
        load();
        return menuItems;
    }

    SiteProfile site() {
        load();
        return requireNonNull(site);
    }

    SitePolicy policy() {
        return policies.of(site());
    }

    Appearance appearance() {
        return Appearance.forPagesOf(exchange.mount(), site(), links);
    }

    boolean isSignUpOpen() {
        return profiles.signUpMode(site()) == SignUpMode.OPEN;
    }

    AudienceView audiences() {
        return audiences;
    }

    /** The number beside a menu item, or 0 if it has none. */
    long count(NavItem item) {
        return item.counter().map(counts::get).orElse(0L);
    }
}
