package org.commonplace.blueprints.timeline;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Visibility;
import org.commonplace.web.entry.Samples;

@TimelineBinding
@ApplicationScoped
public class SampleNotes implements Samples {
    @Inject
    NoteService notes;

    @Override
    public Map<Entry, String> add(Cast cast) {
        return Map.of(
                note(
                        cast.cook(),
                        Visibility.MEMBERS,
                        "kitchen",
                        "Only members see this one: the spare key is back on its hook."),
                "",
                note(
                        cast.walker(),
                        Visibility.PUBLIC,
                        "walks",
                        "First frost on the ridge this morning. Who is up for Saturday? @sample_cook @sample_coder"),
                "Yes! I will bring the flapjacks.");
    }

    private Entry note(User author, Visibility visibility, String topic, String content) {
        return notes.create(
                        author,
                        new NoteService.NoteChange(
                                Optional.of(content), Samples.tagged(topic), Optional.of(visibility), Optional.empty()))
                .entry();
    }
}
