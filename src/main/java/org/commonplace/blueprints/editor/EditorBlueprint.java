package org.commonplace.blueprints.editor;

import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;

/** It is always on, because the forms of posts, notes and comments all use it. */
public final class EditorBlueprint implements BlueprintDescriptor {
    @Override
    public Blueprint describe() {
        return Blueprint.named("editor", EditorBinding.class)
                .prefix("/editor")
                .activation(Blueprint.Activation.ALWAYS)
                .add(EditorResource.class)
                .addAppWide(AutosaveFilter.class)
                .extend(
                        "api.v2",
                        Blueprint.named("suggestions", EditorBinding.class)
                                .prefix("/suggestions")
                                .add(SuggestionsResource.class));
    }
}
