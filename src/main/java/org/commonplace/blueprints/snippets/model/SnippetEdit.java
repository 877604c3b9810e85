package org.commonplace.blueprints.snippets.model;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.snippets.file.SubmittedFile;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Visibility;

/** Holds a change from the form or the API. An omitted field keeps its value, and an empty inner {@code expiresAt} means no expiry. */
public record SnippetEdit(
        Optional<String> title,
        Optional<List<String>> tags,
        Optional<Visibility> visibility,
        Optional<List<Long>> groupIds,
        Optional<Optional<Instant>> expiresAt,
        Optional<List<SubmittedFile>> files)
        implements Outline.Change {}
