package org.commonplace.core.backup;

/** The event that a restore has replaced every table. It is fired outside any transaction, before requests are accepted again. */
public record SiteRestored() {}
