package org.commonplace.blueprints.main;

import static org.commonplace.core.i18n.Message.mark;

import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.page.NavItem;

public final class MainBlueprint implements BlueprintDescriptor {
    @Override
    public Blueprint describe() {
        Blueprint api = Blueprint.named("entries", MainBinding.class)
                .add(EntriesResource.class, CommentsResource.class, SearchResource.class);
        return Blueprint.named("main", MainBinding.class)
                .activation(Blueprint.Activation.ALWAYS)
                .requires("auth")
                .add(HomeController.class, SearchController.class, ProfileController.class, MemberListsController.class)
                .add(
                        EntryController.class,
                        CommentsController.class,
                        EntryDeletionController.class,
                        ApiReferenceController.class)
                .add(
                        FeedsRobotsHealthResource.class,
                        MemberFeedResource.class,
                        SitemapResource.class,
                        PictureResource.class)
                .addAppWide(ErrorPageExceptionMapper.class)
                .with(new NavItem(NavItem.Place.ACCOUNT, mark("Followers"), ".followers"))
                .extend("api.v2", api);
    }
}
