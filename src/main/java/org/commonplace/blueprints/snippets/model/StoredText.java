package org.commonplace.blueprints.snippets.model;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.nio.charset.Charset;
import org.commonplace.blueprints.snippets.file.FileText;
import org.commonplace.blueprints.snippets.file.SnippetFile;
import org.commonplace.core.content.ContentRenderer;
import org.commonplace.core.text.Markdown;

/** Stores a file's bytes. Revisions that do not change the file share one row. */
@Entity
@Table(name = "snippet_texts")
public class StoredText {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @Column(nullable = false)
    private long id;

    @Column(nullable = false)
    private long snippetId;

    private byte[] content;
    private String encoding;
    private String html;

    protected StoredText() {}

    StoredText(long snippetId, SnippetFile file) {
        this.snippetId = snippetId;
        this.content = file.text().bytes();
        this.encoding = file.text().charset().name();
        this.html = file.html();
    }

    boolean hasSameContent(SnippetFile file) {
        return text().equals(file.text()) && html.equals(file.html());
    }

    FileText text() {
        return new FileText(content, Charset.forName(encoding));
    }

    String html() {
        return html;
    }

    void renderAgain() {
        html = ContentRenderer.renderAgain(Markdown.ARTICLE, text().displayText(), html)
                .html();
    }
}
