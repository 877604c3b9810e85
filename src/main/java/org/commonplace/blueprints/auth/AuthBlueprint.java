package org.commonplace.blueprints.auth;

import static org.commonplace.core.i18n.Message.mark;

import org.commonplace.blueprints.auth.oidc.LinkedIdentity;
import org.commonplace.blueprints.auth.passkey.Passkey;
import org.commonplace.blueprints.auth.security.OidcController;
import org.commonplace.blueprints.auth.security.SecurityBinding;
import org.commonplace.blueprints.auth.security.SecurityController;
import org.commonplace.blueprints.auth.security.SignInMethodsResource;
import org.commonplace.blueprints.auth.security.SignInStepController;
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
                .entities(Passkey.class, LinkedIdentity.class)
                .with(new NavItem(NavItem.Place.ACCOUNT, mark("Settings"), ".settings"))
                .nest(Blueprint.named("security", SecurityBinding.class)
                        .add(SecurityController.class, SignInStepController.class, OidcController.class))
                .extend(
                        "api.v2",
                        Blueprint.named("security", SecurityBinding.class).add(SignInMethodsResource.class));
    }
}
