package org.commonplace.blueprints.snippets;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.commonplace.blueprints.snippets.file.SnippetFile;
import org.commonplace.blueprints.snippets.model.Snippet;
import org.commonplace.blueprints.snippets.model.SnippetBody;
import org.commonplace.blueprints.snippets.model.SnippetQueryService;
import org.commonplace.core.entry.Details;
import org.commonplace.core.entry.Entry;
import org.commonplace.kit.Link;
import org.commonplace.kit.Linker;
import org.commonplace.web.entry.EntryKind;
import org.commonplace.web.entry.Export;
import org.jsoup.nodes.Entities;

@SnippetsBinding
@ApplicationScoped
public class SnippetKind implements EntryKind {
    @Inject
    SnippetQueryService snippetQueries;

    @Inject
    Details details;

    @Override
    public String name() {
        return Snippet.KIND;
    }

    @Override
    public Link link(Entry entry, Linker links) {
        return links.to("snippets.snippet", entry.id());
    }

    @Override
    public String cardTemplate() {
        return "snippets/card.jte";
    }

    @Override
    public Map<Long, SnippetBody> cardDetails(List<Entry> entries) {
        return details.of(entries, SnippetBody.class);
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
        Snippet snippet = snippetQueries.read(export.author(), export.ref(), null);
        export.markdown(
                Map.of("files", snippet.files().stream().map(SnippetFile::name).toList()), "");
        for (SnippetFile file : snippet.files()) {
            export.file("/" + file.name(), file.text().bytes());
        }
    }
}
