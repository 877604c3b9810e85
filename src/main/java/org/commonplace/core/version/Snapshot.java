package org.commonplace.core.version;

/**
 * What one version of an entry says. Its audience, tags and times are not part of it.
 *
 * @param content its text
 * @param details whatever else its kind needs to restore it, in a format of that kind's own
 */
public record Snapshot(String title, String content, String details) {}
