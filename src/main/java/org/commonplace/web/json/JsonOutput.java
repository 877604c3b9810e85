package org.commonplace.web.json;

/**
 * Marks a public record that a resource answers with. Its components are written in order, with names in snake case and
 * enums in lower case. An empty {@code Optional} is left out, and a {@code Stream} is a list that is never all in memory.
 */
public interface JsonOutput {}
