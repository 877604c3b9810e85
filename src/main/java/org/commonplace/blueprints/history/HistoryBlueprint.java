package org.commonplace.blueprints.history;

import static org.commonplace.core.i18n.Message.mark;

import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.page.NavItem;

/** It is always on, because every deleted entry goes to the bin. */
public final class HistoryBlueprint implements BlueprintDescriptor {
    @Override
    public Blueprint describe() {
        return Blueprint.named("history", HistoryBinding.class)
                .activation(Blueprint.Activation.ALWAYS)
                .add(TrashController.class, TrashPictureResource.class, VersionsController.class)
                .addAppWide(UndoFilter.class)
                .with(new NavItem(NavItem.Place.ACCOUNT, mark("Bin"), ".trash"))
                .extend(
                        "api.v2",
                        Blueprint.named("trash", HistoryBinding.class)
                                .prefix("/trash")
                                .add(TrashResource.class));
    }
}
