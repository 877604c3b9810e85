package org.commonplace.blueprints.timeline;

import static org.commonplace.core.i18n.Message.mark;

import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.feature.ShareTarget;
import org.commonplace.web.page.NavItem;

public final class TimelineBlueprint implements BlueprintDescriptor {
    @Override
    public Blueprint describe() {
        Blueprint api = Blueprint.named("timeline", TimelineBinding.class).add(TimelineResource.class);
        return Blueprint.named("timeline", TimelineBinding.class)
                .prefix("/timeline")
                .entities(NoteBody.class)
                .add(
                        TimelineController.class,
                        NoteController.class,
                        ShareController.class,
                        TimelineNotificationsController.class,
                        NoteKind.class,
                        SampleNotes.class,
                        MissingNoteExceptionMapper.class)
                .with(new NavItem(NavItem.Place.SECTIONS, mark("Timeline"), ".index"))
                .with(new NavItem(NavItem.Place.CREATE, mark("Note"), ".index"))
                .with(new ShareTarget(".share"))
                .extend("api.v2", api)
                .extend(
                        "api.v2",
                        Blueprint.named("notes", TimelineBinding.class)
                                .prefix("/notes")
                                .add(NotesResource.class));
    }
}
