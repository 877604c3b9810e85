package org.commonplace.blueprints.blog.imports;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.entry.Visibility;
import org.commonplace.web.json.JsonInput;

/**
 * A request to import a post from another site.
 *
 * @param source any text that identifies the post on that site; a second import with the same source adds nothing
 * @param refresh whether to replace the text of an earlier import, if nobody has edited it
 */
public record PostImport(
        String source,
        String author,
        String title,
        String content,
        Optional<String> summary,
        Optional<List<String>> tags,
        Optional<Visibility> visibility,
        Optional<Boolean> draft,
        Optional<Instant> date,
        Optional<Instant> updatedAt,
        Optional<List<String>> oldAddresses,
        Optional<List<ImportedComment>> comments,
        Optional<Boolean> refresh)
        implements JsonInput {
    /** {@code author} names a member. If there is none, {@code guestName} is shown. */
    public record ImportedComment(
            Optional<String> author, Optional<String> guestName, String content, Instant createdAt) {}
}
