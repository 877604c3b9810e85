package org.commonplace.blueprints.main;

import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.page.NavItem;

public final class MainBlueprint implements BlueprintDescriptor {
    @Override
    public Blueprint describe() {
        Blueprint api = Blueprint.named("entries", Main.class)
                .add(EntriesResource.class, CommentsResource.class, SearchResource.class);
        return Blueprint.named("main", Main.class)
                .activation(Blueprint.Activation.ALWAYS)
                .requires("auth")
                .add(HomeController.class, SearchController.class, ProfileController.class, PeopleController.class)
                .add(
                        EntryController.class,
                        CommentsController.class,
                        DeletionController.class,
                        ReferenceController.class)
                .add(MachineResource.class, MemberFeedResource.class, SitemapResource.class, PictureResource.class)
                .addAppWide(ErrorPages.class)
                .with(new NavItem(NavItem.Place.ACCOUNT, "Followers", ".followers"))
                .extend("api.v2", api);
    }
}
