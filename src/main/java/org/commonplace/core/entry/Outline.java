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
public record Outline(String title, List<String> tags, Visibility visibility) {
    public static final Outline BLANK = new Outline("", List.of(), Visibility.PUBLIC);

    /** The part of a request that changes an outline. An absent field keeps its value. */
    public interface Change {
        Optional<String> title();

        Optional<List<String>> tags();

        Optional<Visibility> visibility();
    }

    public record Asked(Optional<String> title, Optional<List<String>> tags, Optional<Visibility> visibility)
            implements Change {}

    public static Outline of(Entry entry) {
        return new Outline(entry.title(), entry.tags(), entry.visibility());
    }

    /** Returns the outline for another member's copy of an entry. The copy is shown to nobody who could not see the original. */
    public Outline forCopy() {
        return new Outline(title, tags, visibility == Visibility.FOLLOWERS ? Visibility.PRIVATE : visibility);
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
                change.visibility().orElse(visibility));
    }

    /** Builds the revision of a published entry that has no Markdown content. */
    public Revision revision(String opening, String text, Instant publishedAt) {
        return new Revision(title, opening, text, tags, List.of(), List.of(), visibility, publishedAt, null);
    }
}
