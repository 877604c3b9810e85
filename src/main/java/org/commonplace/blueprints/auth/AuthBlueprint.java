package org.commonplace.blueprints.auth;

import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.page.NavItem;

public final class AuthBlueprint implements BlueprintDescriptor {

    @Override
    public Blueprint describe() {
        return Blueprint.named("auth", Auth.class)
                .prefix("/auth")
                .activation(Blueprint.Activation.ALWAYS)
                .requires("main", "api.v2")
                .add(
                        SignUpController.class,
                        SignInController.class,
                        SettingsController.class,
                        DevicesController.class,
                        ChoicesController.class)
                .add(ResetController.class, VerificationController.class, LeavingController.class)
                .add(AvatarController.class, ExportResource.class, NeverCached.class)
                .with(new NavItem(NavItem.Place.ACCOUNT, "Settings", ".settings"));
    }
}
