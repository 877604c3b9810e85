package org.commonplace.blueprints.events;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAdjusters;
import java.util.Map;
import java.util.Optional;
import org.commonplace.blueprints.events.model.Answer;
import org.commonplace.blueprints.events.model.EventChange;
import org.commonplace.blueprints.events.model.EventService;
import org.commonplace.blueprints.events.model.ReplyService;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Visibility;
import org.commonplace.web.entry.Samples;

@EventsBinding
@ApplicationScoped
public class SampleEvents implements Samples {
    @Inject
    EventService events;

    @Inject
    ReplyService replies;

    @Inject
    Clock clock;

    @Override
    public Map<Entry, String> add(Cast cast) {
        LocalDate saturday =
                LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC).with(TemporalAdjusters.next(DayOfWeek.SATURDAY));
        Entry walk = events.create(
                        cast.walker(),
                        new EventChange(
                                Optional.of("Saturday walk"),
                                Optional.of("About two hours, at an easy pace. Bring boots."),
                                Samples.tagged("walks"),
                                Optional.of(Visibility.PUBLIC),
                                Optional.empty(),
                                Optional.of(saturday + "T10:00"),
                                Optional.of(saturday + "T12:00"),
                                Optional.empty(),
                                Optional.of(false),
                                Optional.of(Optional.of("The old bridge")),
                                Optional.of(Optional.of(12L)),
                                Optional.of(Optional.of("FREQ=WEEKLY;COUNT=8")),
                                Optional.empty()))
                .entry();
        replies.reply(cast.cook(), events.ref(walk.id(), null), Answer.YES, Optional.empty());
        replies.reply(cast.coder(), events.ref(walk.id(), null), Answer.MAYBE, Optional.empty());
        return Map.of(walk, "");
    }
}
