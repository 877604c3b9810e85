package org.commonplace.core.entry;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.Problems;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.Tags;
import org.commonplace.core.text.Texts;

/** What an author says of an entry of any kind. The title may be empty. */
public record Outline(String title, List<String> tags, Visibility visibility) {
    public static final Outline BLANK = new Outline("", List.of(), Visibility.PUBLIC);

    /** The part of a request that changes it. Whatever is left out stays as it is. */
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

    /** For another member's copy, which is then shown to nobody who could not see its source. */
    public Outline forCopy() {
        return new Outline(title, tags, visibility == Visibility.FOLLOWERS ? Visibility.PRIVATE : visibility);
    }

    public Outline with(Change change, Limits limits, Problems problems) {
        String changed = Texts.oneLine(change.title().orElse(title));
        problems.checkLength(changed, limits.titleLength(), "title", "Title");
        return new Outline(
                Texts.looksEmpty(changed) ? "" : changed,
                Tags.check(change.tags().orElse(tags), problems),
                change.visibility().orElse(visibility));
    }

    /** For an entry that is published, and has no Markdown of its own. */
    public Revision revision(String opening, String text, Instant publishedAt) {
        return new Revision(title, opening, text, tags, List.of(), List.of(), visibility, publishedAt, null);
    }
}
