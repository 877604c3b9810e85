package org.commonplace.blueprints.snippets.model;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.commonplace.blueprints.snippets.file.SnippetFile;
import org.commonplace.blueprints.snippets.file.SnippetLanguage;

/** Stores a file in one revision of a snippet. A row never changes, and a revision's files are ordered by id. */
@Entity
@Table(name = "snippet_files")
public class StoredFile {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @Column(nullable = false)
    private long id;

    private long snippetId;

    @Column(nullable = false)
    private int revision;

    @Column(nullable = false)
    private Instant savedAt;

    private String name;
    private String language;

    /** The size is stored here so that memory can be reserved before the text is loaded. */
    @Column(nullable = false)
    private int bytes;

    @ManyToOne(optional = false)
    private StoredText text;

    protected StoredFile() {}

    StoredFile(Snippet snippet, SnippetFile file, StoredText text) {
        this.snippetId = snippet.entry().id();
        this.revision = snippet.revision();
        this.savedAt = snippet.entry().updatedAt();
        this.name = file.name();
        this.language = file.language().id();
        this.bytes = file.text().size();
        this.text = text;
    }

    long snippetId() {
        return snippetId;
    }

    int revision() {
        return revision;
    }

    StoredText text() {
        return text;
    }

    SnippetFile file() {
        return new SnippetFile(name, SnippetLanguage.fromId(language), text.text(), text.html());
    }
}
