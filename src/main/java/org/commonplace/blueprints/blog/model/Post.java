package org.commonplace.blueprints.blog.model;

import java.util.List;
import org.commonplace.core.entry.Detailed;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.text.Markdown;
import org.jspecify.annotations.Nullable;

/** A post: its entry, its Markdown, and the HTML that was rendered when it was saved. */
public record Post(Entry entry, String content, String html) implements Detailed {
    public static final String KIND = "post";
    public static final EntryFilter PUBLISHED = EntryFilter.PUBLISHED.ofKind(KIND);

    public static EntryRef ref(long id, @Nullable String key) {
        return new EntryRef(KIND, id, key);
    }

    /** Returns the tags that the author entered explicitly, not those that come from hashtags in the text. */
    public List<String> explicitTags() {
        return Markdown.stored(html).listedAmong(entry.tags());
    }
}
