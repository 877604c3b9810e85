package org.commonplace.web.kind;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.kind.MarkdownService;
import org.commonplace.web.entry.Export;

/** The {@link EntryKind} of entries whose body is Markdown. Feeds get their HTML, and exports their source. */
public abstract class MarkdownKind<S extends MarkdownService<?, ?>> extends ServiceKind<S> {
    protected MarkdownKind(String endpoint, String cardTemplate) {
        super(endpoint, cardTemplate);
    }

    @Override
    public Map<Long, String> bodies(List<Entry> entries) {
        return service.bodies(entries).entrySet().stream()
                .collect(toMap(Map.Entry::getKey, body -> body.getValue().html()));
    }

    @Override
    public void export(Export export) throws IOException {
        export.markdown(Map.of(), service.read(export.author(), export.ref()).content());
    }
}
