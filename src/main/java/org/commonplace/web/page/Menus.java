package org.commonplace.web.page;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Links;
import org.commonplace.kit.Parts;
import org.commonplace.kit.Registry;
import org.commonplace.web.CurrentUser;

/** Builds the navigation menus from the {@link NavItem}s of the registered blueprints. */
@ExtensionApi
@ApplicationScoped
public class Menus {
    @Inject
    Registry registry;

    @Inject
    Exchange exchange;

    @Inject
    Links links;

    @Inject
    Parts parts;

    @Inject
    CurrentUser current;

    public record MenuLink(String label, String url, boolean current, long count) {}

    List<MenuLink> at(NavItem.Place place) {
        return registry.mounts().stream()
                .flatMap(mount -> mount.blueprint().values(NavItem.class).stream()
                        .filter(item -> item.place() == place)
                        .map(item -> new MenuLink(
                                item.label(),
                                links.to(mount.name() + item.endpoint()).href(),
                                mount.equals(exchange.mount()),
                                count(item))))
                .toList();
    }

    private long count(NavItem item) {
        return item.counter()
                .flatMap(counter -> current.viewer()
                        .user()
                        .flatMap(member ->
                                SqlFailures.unlessDown(() -> parts.get(counter).count(member))))
                .orElse(0L);
    }
}
