package org.commonplace.blueprints.snippets;

import java.time.Instant;
import java.util.List;
import org.commonplace.blueprints.snippets.model.Snippet;
import org.commonplace.kit.Linker;
import org.commonplace.web.entry.EntryHead;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.json.Inline;
import org.commonplace.web.json.JsonOutput;
import org.jspecify.annotations.Nullable;

/** A snippet in the API, with the files of its latest revision or of the one that was asked for. */
public record SnippetJson(
        @Inline EntryHead head,
        List<FileJson> files,
        @Nullable Instant expiresAt,
        int revision,
        String zipUrl) implements JsonOutput {

    /** {@code size} and {@code encoding} are those of the bytes at {@code raw_url}. */
    public record FileJson(String name, String content, String language, String encoding, int size, String rawUrl) {}

    static SnippetJson of(Snippet snippet, Kinds kinds, Linker links) {
        long id = snippet.entry().id();
        return new SnippetJson(
                EntryHead.of(snippet.entry(), kinds),
                snippet.files().stream()
                        .map(file -> new FileJson(
                                file.name(),
                                file.text().content(),
                                file.language().id(),
                                file.text().charset().name(),
                                file.text().size(),
                                snippet.withRevisionAndKey(links.to("snippets.raw", id, file.name()))
                                        .absolute()))
                        .toList(),
                snippet.entry().expiresAt(),
                snippet.revision(),
                snippet.withRevisionAndKey(links.to("snippets.zip", id)).absolute());
    }
}
