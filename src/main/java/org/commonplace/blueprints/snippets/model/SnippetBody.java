package org.commonplace.blueprints.snippets.model;

import static java.util.stream.Collectors.joining;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import org.commonplace.blueprints.snippets.file.SnippetFile;
import org.commonplace.blueprints.snippets.file.SnippetLanguage;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;

/** Stores the snippet-specific fields of an entry, so that lists need not load any file. It has the same id as the entry. */
@Entity
@Table(name = "snippets")
public class SnippetBody {
    private static final int PREVIEW_LINES = 8;

    @Id
    private long id;

    private int revision;

    /** Only the author may see revisions before this one, because they were written for a smaller audience. */
    private int sharedFrom;

    private @Nullable Long forkedFrom;
    private int bytes;
    private String preview = "";
    private String previewLanguage = "";

    protected SnippetBody() {}

    SnippetBody(Snippet snippet) {
        id = snippet.entry().id();
        sharedFrom = snippet.revision();
        forkedFrom = snippet.forkedFrom();
        updateFrom(snippet);
    }

    void updateFrom(Snippet snippet) {
        SnippetFile first = snippet.files().get(0);
        revision = snippet.revision();
        bytes = snippet.files().stream().mapToInt(file -> file.text().size()).sum();
        preview = first.text()
                .displayText()
                .lines()
                .dropWhile(String::isBlank)
                .limit(PREVIEW_LINES)
                .map(line -> Texts.excerpt(line, 160))
                .collect(joining("\n"));
        previewLanguage = first.language().id();
    }

    void hideEarlierRevisions() {
        sharedFrom = revision;
    }

    Snippet toSnippet(Viewer viewer, Entry entry, int shown, List<SnippetFile> files) {
        return new Snippet(entry, shown, earliestFor(viewer, entry), revision, forkedFrom, files);
    }

    int earliestFor(Viewer viewer, Entry entry) {
        return viewer.is(entry.author()) ? 1 : sharedFrom;
    }

    int revision() {
        return revision;
    }

    int bytes() {
        return bytes;
    }

    /** Returns the first lines of the first file. */
    public String preview() {
        return preview;
    }

    public SnippetLanguage previewLanguage() {
        return SnippetLanguage.fromId(previewLanguage);
    }
}
