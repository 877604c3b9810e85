package org.commonplace.blueprints.pwa;

import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;

/** It is always on, because an installed app and push messages depend on its service worker. */
public final class PwaBlueprint implements BlueprintDescriptor {
    @Override
    public Blueprint describe() {
        return Blueprint.named("pwa", PwaBinding.class)
                .activation(Blueprint.Activation.ALWAYS)
                .add(ManifestResource.class, ServiceWorkerResource.class, AppearanceResource.class);
    }
}
