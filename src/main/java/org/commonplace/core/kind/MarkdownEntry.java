package org.commonplace.core.kind;

import java.util.List;
import org.commonplace.core.entry.Detailed;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.text.Markdown;

/** An entry whose body is Markdown, with the HTML that was rendered from it when it was saved. */
public record MarkdownEntry(Entry entry, String content, String html) implements Detailed {

    /** The tags that the author listed, without the hashtags in the text. */
    public List<String> explicitTags() {
        return Markdown.stored(html).listedAmong(entry.tags());
    }
}
