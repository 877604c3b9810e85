package org.commonplace.blueprints.blog.model;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Status;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.kind.MarkdownService;
import org.commonplace.web.json.JsonInput;
import org.jspecify.annotations.Nullable;

/** A request to create or update a post, from the form or the API. Omitted fields keep their values. */
public record PostChange(
        Optional<String> title,
        Optional<String> content,
        Optional<List<String>> tags,
        Optional<Visibility> visibility,
        Optional<List<Long>> groupIds,
        Optional<Status> status,
        @Nullable Instant publishAt)
        implements Outline.Change, MarkdownService.Change, JsonInput {}
