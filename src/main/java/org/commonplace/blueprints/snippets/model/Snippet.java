package org.commonplace.blueprints.snippets.model;

import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.snippets.file.SnippetFile;
import org.commonplace.core.entry.Detailed;
import org.commonplace.core.entry.Entry;
import org.commonplace.kit.Link;
import org.jspecify.annotations.Nullable;

/**
 * Holds a snippet with the files of one revision. Revisions are numbered from 1.
 *
 * @param earliest the first revision that the viewer may see
 * @param forkedFrom the id of the original, which may be hidden from the viewer
 */
public record Snippet(
        Entry entry,
        int revision,
        int earliest,
        int latest,
        @Nullable Long forkedFrom,
        List<SnippetFile> files) implements Detailed {

    /** Adds the revision and the link key to a link, so that it shows the same files to the same viewer. */
    public Link withRevisionAndKey(Link link) {
        return link.query("revision", revision == latest ? null : revision).query("key", entry.key());
    }

    public Optional<SnippetFile> file(String name) {
        return files.stream().filter(file -> file.name().equals(name)).findFirst();
    }
}
