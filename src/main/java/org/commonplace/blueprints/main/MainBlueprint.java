package org.commonplace.blueprints.main;

import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.page.NavItem;

public final class MainBlueprint implements BlueprintDescriptor {

    @Override
    public Blueprint describe() {
        return Blueprint.named("main", Main.class)
                .activation(Blueprint.Activation.ALWAYS)
                .requires("auth")
                .add(HomeController.class, ProfileController.class, FollowersController.class, MachineResource.class)
                .addAppWide(ErrorPages.class)
                .with(new NavItem(NavItem.Place.ACCOUNT, "Followers", ".followers"));
    }
}
