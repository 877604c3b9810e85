package org.commonplace.core.entry;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.Tags;
import org.jspecify.annotations.Nullable;

/**
 * The whole new state of an entry, already checked.
 *
 * @param opening plain words, which are cut short to make the summary
 * @param text all of its plain words, for search
 * @param mentions user names
 * @param pictures those that it shows, and so guards if they are its author's
 * @param publishedAt null for a draft
 */
public record Revision(
        String title,
        String opening,
        String text,
        List<String> tags,
        List<String> mentions,
        List<UUID> pictures,
        Visibility visibility,
        @Nullable Instant publishedAt,
        @Nullable Instant expiresAt) {

    /** For an entry that is written in Markdown, whose hashtags join the tags that its author listed. */
    public static Revision of(
            String title,
            Markdown.Rendered text,
            List<String> listed,
            Visibility visibility,
            @Nullable Instant publishedAt) {
        List<String> tags = Stream.concat(listed.stream(), text.hashtags().stream())
                .distinct()
                .limit(Tags.MOST)
                .toList();
        return new Revision(
                title,
                text.opening(),
                text.text(),
                tags,
                text.mentions(),
                text.pictures(),
                visibility,
                publishedAt,
                null);
    }

    public Revision showing(UUID picture) {
        return new Revision(title, opening, text, tags, mentions, List.of(picture), visibility, publishedAt, expiresAt);
    }

    public Revision expiring(@Nullable Instant time) {
        return new Revision(title, opening, text, tags, mentions, pictures, visibility, publishedAt, time);
    }

    /** An {@code @name} that was written on another site did not mean a member of this one. */
    public Revision withoutMentions() {
        return new Revision(title, opening, text, tags, List.of(), pictures, visibility, publishedAt, expiresAt);
    }

    public Revision summedUpAs(String summary) {
        return new Revision(title, summary, text, tags, mentions, pictures, visibility, publishedAt, expiresAt);
    }
}
