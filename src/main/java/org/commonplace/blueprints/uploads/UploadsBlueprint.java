package org.commonplace.blueprints.uploads;

import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;

/** It is always on, because the forms of photos, posts and notes all use it. */
public final class UploadsBlueprint implements BlueprintDescriptor {
    @Override
    public Blueprint describe() {
        return Blueprint.named("uploads", UploadsBinding.class)
                .prefix("/uploads")
                .activation(Blueprint.Activation.ALWAYS)
                .add(UploadsController.class)
                .extend(
                        "api.v2",
                        Blueprint.named("uploads", UploadsBinding.class)
                                .prefix("/uploads")
                                .add(UploadsResource.class))
                .extend(
                        "api.v2",
                        Blueprint.named("attachments", UploadsBinding.class)
                                .prefix("/attachments")
                                .add(AttachmentsResource.class));
    }
}
