package org.commonplace.core.entry;

import static org.commonplace.core.i18n.Message.msg;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.Problems;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.TagNames;
import org.commonplace.core.text.Texts;

/** The fields that an author sets on every kind of entry. The title may be empty. */
@ExtensionApi
public record Outline(String title, List<String> tags, Audience audience) {
    /** A public outline. Unless a change names a visibility, an entry that is created from it gets the site's default audience. */
    public static final Outline BLANK = new Outline("", List.of(), Visibility.PUBLIC);

    /** The part of a request that changes an outline. An absent field keeps its value. */
    public interface Change {
        Optional<String> title();

        Optional<List<String>> tags();

        Optional<Visibility> visibility();

        default Optional<List<Long>> groupIds() {
            return Optional.empty();
        }
    }

    public record Asked(
            Optional<String> title,
            Optional<List<String>> tags,
            Optional<Visibility> visibility,
            Optional<List<Long>> groupIds)
            implements Change {
        public Asked(Optional<String> title, Optional<List<String>> tags, Optional<Visibility> visibility) {
            this(title, tags, visibility, Optional.empty());
        }
    }

    public Outline(String title, List<String> tags, Visibility visibility) {
        this(title, tags, Audience.of(visibility));
    }

    public Visibility visibility() {
        return audience.visibility();
    }

    public static Outline of(Entry entry) {
        return new Outline(entry.title(), entry.tags(), entry.audience());
    }

    /** Returns the outline for another member's copy of an entry. The copy is shown to nobody who could not see the original. */
    public Outline forCopy() {
        boolean dependsOnAuthor = visibility() == Visibility.FOLLOWERS || visibility() == Visibility.GROUPS;
        return new Outline(title, tags, dependsOnAuthor ? Visibility.PRIVATE : visibility());
    }

    public Outline with(Change change, Limits limits, Problems problems) {
        String changed = Texts.oneLine(change.title().orElse(title));
        problems.checkLength(
                changed,
                limits.titleLength(),
                "title",
                msg("Title cannot be longer than {limit} characters", limits.titleLength()));
        return new Outline(
                Texts.looksEmpty(changed) ? "" : changed,
                TagNames.validate(change.tags().orElse(tags), problems),
                audience.with(change.visibility(), change.groupIds(), problems));
    }

    /** Builds the revision of a published entry that has no Markdown content. */
    public Revision revision(String opening, String text, Instant publishedAt) {
        return new Revision(title, opening, text, tags, List.of(), List.of(), audience, publishedAt, null);
    }
}
