package org.commonplace.blueprints.snippets;

/** A file as its author sent it, unchecked. An empty name or language is chosen for them. */
record Draft(String name, String language, FileText text) {}
