package org.commonplace.blueprints.pages;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.text.Texts;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.feature.MenuSource;

/** Gives the layout the links to the pages in the menu. */
@PagesBinding
@ApplicationScoped
public class StandingPageMenuSource implements MenuSource {
    private static final int MAX_LABEL_LENGTH = 30;

    @Inject
    MenuService menu;

    @Inject
    Kinds kinds;

    @Override
    public List<Item> itemsFor(Viewer viewer) {
        return menu.cachedFor(viewer).stream()
                .map(page -> new Item(Texts.excerpt(page.title(), MAX_LABEL_LENGTH), kinds.link(page)))
                .toList();
    }
}
