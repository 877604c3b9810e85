package org.commonplace.core.backup;

/** A signal: every table has been replaced. It is fired before requests are let in again, outside any transaction. */
public record SiteRestored() {}
