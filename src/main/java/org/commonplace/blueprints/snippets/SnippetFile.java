package org.commonplace.blueprints.snippets;

/** Holds one file of a snippet. The HTML is empty unless the file is Markdown that could be rendered. */
public record SnippetFile(String name, Language language, FileText text, String html) {
    Draft toSubmittedFile() {
        return new Draft(name, language.id(), text);
    }
}
