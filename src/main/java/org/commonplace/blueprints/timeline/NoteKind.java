package org.commonplace.blueprints.timeline;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.commonplace.core.entry.Details;
import org.commonplace.core.entry.Entry;
import org.commonplace.kit.Link;
import org.commonplace.kit.Linker;
import org.commonplace.web.entry.EntryKind;
import org.commonplace.web.entry.Export;

@TimelineBinding
@ApplicationScoped
public class NoteKind implements EntryKind {
    @Inject
    NoteService notes;

    @Inject
    Details details;

    @Override
    public String name() {
        return Note.KIND;
    }

    @Override
    public Link link(Entry entry, Linker links) {
        return links.to("timeline.note", entry.id());
    }

    @Override
    public String cardTemplate() {
        return "timeline/card.jte";
    }

    @Override
    public Map<Long, ?> cardDetails(List<Entry> entries) {
        return bodies(entries);
    }

    @Override
    public Map<Long, String> bodies(List<Entry> entries) {
        return details.of(entries, NoteBody.class).entrySet().stream()
                .collect(toMap(Map.Entry::getKey, body -> body.getValue().html()));
    }

    @Override
    public void export(Export export) throws IOException {
        export.markdown(Map.of(), notes.read(export.author(), export.ref()).content());
    }
}
