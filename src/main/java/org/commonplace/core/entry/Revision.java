package org.commonplace.core.entry;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The whole new state of an entry, already checked.
 *
 * @param opening plain words, which are cut short to make the summary
 * @param text all of its plain words, for search
 * @param publishedAt null for a draft
 */
public record Revision(
        String title,
        String opening,
        String text,
        List<String> tags,
        Visibility visibility,
        @Nullable Instant publishedAt,
        @Nullable Instant expiresAt) {}
