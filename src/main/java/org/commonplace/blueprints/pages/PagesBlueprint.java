package org.commonplace.blueprints.pages;

import static org.commonplace.core.i18n.Message.mark;

import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.page.NavItem;

public final class PagesBlueprint implements BlueprintDescriptor {
    @Override
    public Blueprint describe() {
        return Blueprint.named("pages", PagesBinding.class)
                .prefix("/pages")
                .entities(StandingPageBody.class, MenuPage.class)
                .add(StandingPageController.class, StandingPageEditorController.class, MenuController.class)
                .add(StandingPageKind.class, StandingPageMenuSource.class, MissingPageExceptionMapper.class)
                .with(new NavItem(NavItem.Place.ACCOUNT, mark("noun|Pages"), ".index"))
                .extend(
                        "api.v2",
                        Blueprint.named("pages", PagesBinding.class)
                                .prefix("/pages")
                                .add(StandingPagesResource.class, MenuResource.class));
    }
}
