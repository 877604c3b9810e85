package org.commonplace.blueprints.imports;

import static org.commonplace.core.i18n.Message.mark;

import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.page.NavItem;

/** It is always on, because the import commands of the other blueprints use it. Each of those brings its own importers. */
public final class ImportsBlueprint implements BlueprintDescriptor {
    @Override
    public Blueprint describe() {
        return Blueprint.named("imports", ImportsBinding.class)
                .prefix("/imports")
                .activation(Blueprint.Activation.ALWAYS)
                .add(ImportsController.class)
                .commands("Undo an import.", UndoImportCommand.class)
                .with(new NavItem(NavItem.Place.ACCOUNT, mark("Move in"), ".imports"))
                .extend(
                        "api.v2",
                        Blueprint.named("imports", ImportsBinding.class)
                                .prefix("/imports")
                                .add(ImportsResource.class, ExportUploadsResource.class));
    }
}
