package org.commonplace.blueprints.admin;

import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.page.NavItem;

public final class AdminBlueprint implements BlueprintDescriptor {
    @Override
    public Blueprint describe() {
        Blueprint api = Blueprint.named("admin", Admin.class)
                .prefix("/admin")
                .add(AdminGuard.class, MembersResource.class, SiteResource.class, RecordsResource.class)
                .add(ModerationResource.class);
        return Blueprint.named("admin", Admin.class)
                .prefix("/admin")
                .activation(Blueprint.Activation.ALWAYS)
                .add(AdminGuard.class, OverviewController.class, MembersController.class, InvitesController.class)
                .add(ModerationController.class, SiteController.class, JobsController.class)
                .with(new NavItem(NavItem.Place.ADMIN, "Admin", ".index"))
                .with(new NavItem(NavItem.Place.ADMIN, "Invite someone", ".invites"))
                .extend("api.v2", api);
    }
}
