package org.commonplace.blueprints.events;

import static org.commonplace.core.i18n.Message.mark;

import org.commonplace.blueprints.events.ical.CalendarImporter;
import org.commonplace.blueprints.events.model.CalendarFeed;
import org.commonplace.blueprints.events.model.EventBody;
import org.commonplace.blueprints.events.model.EventReply;
import org.commonplace.blueprints.events.model.ReminderLog;
import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.feature.ImporterBinding;
import org.commonplace.web.page.NavItem;

public final class EventsBlueprint implements BlueprintDescriptor {
    @Override
    public Blueprint describe() {
        Blueprint api = Blueprint.named("events", EventsBinding.class)
                .add(
                        EventsResource.class,
                        OccurrencesResource.class,
                        RepliesResource.class,
                        CalendarFeedResource.class);
        return Blueprint.named("events", EventsBinding.class)
                .prefix("/events")
                .entities(EventBody.class, EventReply.class, ReminderLog.class, CalendarFeed.class)
                .add(
                        CalendarController.class,
                        EventController.class,
                        EventEditorController.class,
                        OccurrenceController.class)
                .add(SubscriptionController.class, EventFilesResource.class)
                .add(EventKind.class, SampleEvents.class, MissingEventExceptionMapper.class)
                .with(new NavItem(NavItem.Place.SECTIONS, mark("Events"), ".index"))
                .with(new NavItem(NavItem.Place.CREATE, mark("Event"), ".write"))
                .extend(
                        "imports",
                        Blueprint.named("events", ImporterBinding.class).add(CalendarImporter.class))
                .extend("api.v2", api);
    }
}
