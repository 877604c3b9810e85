package org.commonplace.web.page;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.i18n.Message;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Links;
import org.commonplace.kit.Registry;
import org.commonplace.web.RequestLanguage;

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

    public record MenuLink(String label, String url, boolean current, long count) {}

    List<MenuLink> at(NavItem.Place place) {
        return registry.mounts().stream()
                .flatMap(mount -> mount.blueprint().values(NavItem.class).stream()
                        .filter(item -> item.place() == place)
                        .map(item -> new MenuLink(
                                language.translate(Message.lookUp(item.label())),
                                links.to(mount.name() + item.endpoint()).href(),
                                mount.equals(exchange.mount()),
                                layoutData.count(item))))
                .toList();
    }
}
