package org.commonplace.blueprints.snippets.file;

/** Holds one file of a snippet. The HTML is empty unless the file is Markdown that could be rendered. */
public record SnippetFile(String name, SnippetLanguage language, FileText text, String html) {
    public SubmittedFile toSubmittedFile() {
        return new SubmittedFile(name, language.id(), text);
    }
}
