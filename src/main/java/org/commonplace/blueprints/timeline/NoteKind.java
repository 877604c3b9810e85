package org.commonplace.blueprints.timeline;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.entry.Entry;
import org.commonplace.web.kind.MarkdownKind;

@TimelineBinding
@ApplicationScoped
public class NoteKind extends MarkdownKind<NoteService> {
    public NoteKind() {
        super("timeline.note", "timeline/card.jte");
    }

    @Override
    public Map<Long, ?> cardDetails(List<Entry> entries) {
        return bodies(entries);
    }

    @Override
    public Optional<String> composerTemplate() {
        return Optional.of("timeline/composer.jte");
    }

    @Override
    public boolean hasSharedCard() {
        return true;
    }
}
