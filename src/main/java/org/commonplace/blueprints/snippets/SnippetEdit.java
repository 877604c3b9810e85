package org.commonplace.blueprints.snippets;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Visibility;

/** What an author asks for, by any route. Whatever is left out stays as it is; an empty inner expiry means never. */
record SnippetEdit(
        Optional<String> title,
        Optional<List<String>> tags,
        Optional<Visibility> visibility,
        Optional<Optional<Instant>> expiresAt,
        Optional<List<Draft>> files)
        implements Outline.Change {}
