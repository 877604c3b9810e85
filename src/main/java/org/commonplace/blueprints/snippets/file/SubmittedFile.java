package org.commonplace.blueprints.snippets.file;

/** Holds a submitted file before validation. An empty name or language is filled in automatically. */
public record SubmittedFile(String name, String language, FileText text) {}
