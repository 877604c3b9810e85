package org.commonplace.blueprints.snippets;

/** Holds a submitted file before validation. An empty name or language is filled in automatically. */
record SubmittedFile(String name, String language, FileText text) {}
