package org.commonplace.web.page;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.i18n.Message;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Links;
import org.commonplace.kit.Mount;
import org.commonplace.kit.Registry;
import org.commonplace.web.RequestLanguage;
import org.commonplace.web.feature.Features;
import org.commonplace.web.feature.MenuSource;

/** Builds the navigation menus from the {@link NavItem}s of the registered blueprints. */
@ExtensionApi
@ApplicationScoped
public class Menus {
    @Inject
    RequestLanguage language;

    @Inject
    Registry registry;

    @Inject
    Exchange exchange;

    @Inject
    Links links;

    @Inject
    LayoutData layoutData;

    @Inject
    Features features;

    private List<MountedItem> items;

    private record MountedItem(Mount mount, NavItem item, String endpoint) {}

    public record MenuLink(String label, String url, boolean current, long count) {}

    @PostConstruct
    void collect() {
        items = registry.mounts().stream()
                .flatMap(mount -> mount.blueprint().values(NavItem.class).stream()
                        .map(item -> new MountedItem(mount, item, mount.name() + item.endpoint())))
                .toList();
    }

    Stream<NavItem> allItems() {
        return items.stream().map(MountedItem::item);
    }

    List<MenuLink> at(NavItem.Place place) {
        List<MenuLink> fixed = at(place, UnaryOperator.identity());
        return place == NavItem.Place.SECTIONS
                ? Stream.concat(layoutData.menuItems().stream().map(this::toLink), fixed.stream())
                        .toList()
                : fixed;
    }

    private MenuLink toLink(MenuSource.Item item) {
        String url = item.link().href();
        return new MenuLink(
                item.label(),
                url,
                url.replaceFirst("\\?.*", "").equals(links.current().href()),
                0);
    }

    /** A label in lower case is the name of a kind, which has its own translation for use inside a sentence. */
    List<MenuLink> createButtons() {
        return at(
                NavItem.Place.CREATE,
                label -> msg("New {kind}", Message.lookUp(label.toString().toLowerCase(Locale.ROOT))));
    }

    private List<MenuLink> at(NavItem.Place place, UnaryOperator<Message> wording) {
        return items.stream()
                .filter(each -> each.item().place() == place && !isHidden(each.endpoint()))
                .map(each -> new MenuLink(
                        language.translate(
                                wording.apply(Message.lookUp(each.item().label()))),
                        links.to(each.endpoint()).href(),
                        each.mount().equals(exchange.mount()),
                        layoutData.count(each.item())))
                .toList();
    }

    private boolean isHidden(String endpoint) {
        return registry.routes(endpoint).stream()
                .anyMatch(route -> features.isHidden(route.resource(), layoutData.policy()));
    }
}
