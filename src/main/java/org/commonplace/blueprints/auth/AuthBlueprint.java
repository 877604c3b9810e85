package org.commonplace.blueprints.auth;

import static org.commonplace.core.i18n.Message.mark;

import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.page.NavItem;

public final class AuthBlueprint implements BlueprintDescriptor {

    @Override
    public Blueprint describe() {
        return Blueprint.named("auth", AuthBinding.class)
                .prefix("/auth")
                .activation(Blueprint.Activation.ALWAYS)
                .requires("main", "api.v2")
                .add(
                        SignUpController.class,
                        SignInController.class,
                        AccountSettingsController.class,
                        SessionsAndTokensController.class,
                        NotificationPreferencesController.class)
                .add(PasswordResetController.class, EmailVerificationController.class, AccountDeletionController.class)
                .add(SignInLinkController.class, UsernameSuggestionResource.class)
                .add(AvatarController.class, AccountExportResource.class, NoStoreFilter.class)
                .with(new NavItem(NavItem.Place.ACCOUNT, mark("Settings"), ".settings"));
    }
}
