package org.commonplace.blueprints.blog;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.entry.Visibility;
import org.commonplace.web.json.JsonInput;

/**
 * A post from another site, as the API takes it.
 *
 * @param source any text that names it there; a second import under that name adds nothing
 * @param refresh whether it replaces the text of an earlier import that nobody has edited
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
    /** It has a member as its author, or else a guest's name. */
    public record ImportedComment(
            Optional<String> author, Optional<String> guestName, String content, Instant createdAt) {}
}
