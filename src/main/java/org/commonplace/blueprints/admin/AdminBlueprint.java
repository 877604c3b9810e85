package org.commonplace.blueprints.admin;

import static org.commonplace.core.i18n.Message.mark;

import org.commonplace.blueprints.admin.commands.BackupCommand;
import org.commonplace.blueprints.admin.commands.BlueprintsCommand;
import org.commonplace.blueprints.admin.commands.DemoCommand;
import org.commonplace.blueprints.admin.commands.ExportCommand;
import org.commonplace.blueprints.admin.commands.RestoreCommand;
import org.commonplace.blueprints.admin.commands.RoutesCommand;
import org.commonplace.blueprints.admin.commands.UsersCommand;
import org.commonplace.blueprints.admin.commands.VerifyCommand;
import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.page.NavItem;

public final class AdminBlueprint implements BlueprintDescriptor {
    @Override
    public Blueprint describe() {
        Blueprint api = Blueprint.named("admin", AdminBinding.class)
                .prefix("/admin")
                .add(
                        AdminOnlyFilter.class,
                        AdminMembersResource.class,
                        AdminSiteResource.class,
                        JobsAndAuditResource.class)
                .add(ModerationResource.class, BackupResource.class, BackupScheduleResource.class, DemoResource.class);
        return Blueprint.named("admin", AdminBinding.class)
                .prefix("/admin")
                .activation(Blueprint.Activation.ALWAYS)
                .add(
                        AdminOnlyFilter.class,
                        AdminOverviewController.class,
                        AdminMembersController.class,
                        InvitesController.class)
                .add(
                        ModerationController.class,
                        AdminSiteController.class,
                        AppearanceController.class,
                        PrivacyController.class,
                        BackupsController.class,
                        FailedJobsController.class)
                .with(new NavItem(NavItem.Place.ADMIN, mark("Admin"), ".index"))
                .with(new NavItem(NavItem.Place.ADMIN, mark("Invite someone"), ".invites"))
                .appWideCommands(
                        RoutesCommand.class,
                        BlueprintsCommand.class,
                        DemoCommand.class,
                        UsersCommand.class,
                        BackupCommand.class,
                        RestoreCommand.class,
                        VerifyCommand.class,
                        ExportCommand.class)
                .extend("api.v2", api);
    }
}
