package org.commonplace.core.entry;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.TagNames;
import org.jspecify.annotations.Nullable;

/**
 * The complete new state of an entry, already validated.
 *
 * @param opening plain text that is truncated to make the summary
 * @param text the whole plain text, for search
 * @param mentions user names
 * @param pictures the pictures that it shows; whoever may see the entry may see those that its author owns
 * @param publishedAt null for a draft
 */
@ExtensionApi
public record Revision(
        String title,
        String opening,
        String text,
        List<String> tags,
        List<String> mentions,
        List<UUID> pictures,
        Audience audience,
        @Nullable Instant publishedAt,
        @Nullable Instant expiresAt) {

    /** With the visibility {@code GROUPS}, an existing entry keeps its groups. */
    public Revision(
            String title,
            String opening,
            String text,
            List<String> tags,
            List<String> mentions,
            List<UUID> pictures,
            Visibility visibility,
            @Nullable Instant publishedAt,
            @Nullable Instant expiresAt) {
        this(title, opening, text, tags, mentions, pictures, Audience.of(visibility), publishedAt, expiresAt);
    }

    /** Builds the revision of an entry written in Markdown. Its hashtags are added to the tags that the author listed. */
    public static Revision of(
            String title,
            Markdown.Rendered text,
            List<String> listed,
            Visibility visibility,
            @Nullable Instant publishedAt) {
        List<String> tags = Stream.concat(listed.stream(), text.hashtags().stream())
                .distinct()
                .limit(TagNames.MAX_TAGS)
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
        return new Revision(title, opening, text, tags, mentions, List.of(picture), audience, publishedAt, expiresAt);
    }

    public Revision expiring(@Nullable Instant time) {
        return new Revision(title, opening, text, tags, mentions, pictures, audience, publishedAt, time);
    }

    /** Drops the mentions, for imports: an {@code @name} written on another site does not refer to a member of this one. */
    public Revision withoutMentions() {
        return new Revision(title, opening, text, tags, List.of(), pictures, audience, publishedAt, expiresAt);
    }

    public Revision summedUpAs(String summary) {
        return new Revision(title, summary, text, tags, mentions, pictures, audience, publishedAt, expiresAt);
    }

    public Revision addressedTo(Audience readers) {
        return new Revision(title, opening, text, tags, mentions, pictures, readers, publishedAt, expiresAt);
    }

    public Visibility visibility() {
        return audience.visibility();
    }
}
