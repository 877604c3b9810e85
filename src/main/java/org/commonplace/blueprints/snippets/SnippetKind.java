package org.commonplace.blueprints.snippets;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.commonplace.blueprints.snippets.file.SnippetFile;
import org.commonplace.blueprints.snippets.model.Snippet;
import org.commonplace.blueprints.snippets.model.SnippetBody;
import org.commonplace.blueprints.snippets.model.SnippetService;
import org.commonplace.core.entry.Entry;
import org.commonplace.web.entry.Export;
import org.commonplace.web.kind.ServiceKind;
import org.jsoup.nodes.Entities;

@SnippetsBinding
@ApplicationScoped
public class SnippetKind extends ServiceKind<SnippetService> {
    public SnippetKind() {
        super("snippets.snippet", "snippets/card.jte");
    }

    @Override
    public Map<Long, SnippetBody> cardDetails(List<Entry> entries) {
        return service.bodies(entries);
    }

    @Override
    public Map<Long, String> bodies(List<Entry> entries) {
        return cardDetails(entries).entrySet().stream()
                .collect(toMap(
                        Map.Entry::getKey,
                        body -> "<pre><code>" + Entities.escape(body.getValue().preview()) + "</code></pre>"));
    }

    @Override
    public void export(Export export) throws IOException {
        Snippet snippet = service.read(export.author(), export.ref());
        export.markdown(
                Map.of("files", snippet.files().stream().map(SnippetFile::name).toList()), "");
        for (SnippetFile file : snippet.files()) {
            export.file("/" + file.name(), file.text().bytes());
        }
    }
}
