package org.commonplace.core.site;

/**
 * What a page must know of the site's logo.
 *
 * @param version changes with each upload
 * @param headerWidth the width in pixels of the copy for the header
 * @param light whether it needs a dark background
 */
public record Logo(String version, int headerWidth, boolean light) {}
