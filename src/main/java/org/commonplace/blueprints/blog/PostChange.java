package org.commonplace.blueprints.blog;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Status;
import org.commonplace.core.entry.Visibility;
import org.commonplace.web.json.JsonInput;
import org.jspecify.annotations.Nullable;

/** What an author asks for, from the form or the API. Whatever is left out stays as it is. */
public record PostChange(
        Optional<String> title,
        Optional<String> content,
        Optional<List<String>> tags,
        Optional<Visibility> visibility,
        Optional<Status> status,
        @Nullable Instant publishAt)
        implements Outline.Change, JsonInput {}
