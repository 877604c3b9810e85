package org.commonplace.core.kind;

import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;

/** The columns of a body row that holds Markdown. */
@MappedSuperclass
public abstract class MarkdownBody {
    @Id
    private long id;

    private String content = "";
    private String contentHtml = "";

    protected void fill(MarkdownEntry item) {
        id = item.entry().id();
        content = item.content();
        contentHtml = item.html();
    }

    public String content() {
        return content;
    }

    public String html() {
        return contentHtml;
    }
}
