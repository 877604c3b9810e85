package org.commonplace.web.feature;

/**
 * The route that gets what is shared from another app. Attach it to a blueprint with {@code with}. It takes a multipart POST without a CSRF
 * token, with the fields {@code title}, {@code text}, {@code url} and {@code file}.
 */
public record ShareTarget(String endpoint) {}
