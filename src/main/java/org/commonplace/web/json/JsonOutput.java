package org.commonplace.web.json;

import org.commonplace.annotation.ExtensionApi;

/**
 * Marks a public record that a resource returns as JSON. Its components are written in order, with names in snake case and enums in
 * lower case. An empty {@code Optional} is omitted, and a {@code Stream} is written as an array, one item at a time.
 */
@ExtensionApi
public interface JsonOutput {}
