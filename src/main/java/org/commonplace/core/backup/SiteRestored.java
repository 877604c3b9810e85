package org.commonplace.core.backup;

import org.commonplace.annotation.ExtensionApi;

/** The event that a restore has replaced every table. It is fired outside any transaction, before requests are accepted again. */
@ExtensionApi
public record SiteRestored() {}
