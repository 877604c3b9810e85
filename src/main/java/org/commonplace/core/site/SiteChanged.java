package org.commonplace.core.site;

import org.commonplace.annotation.ExtensionApi;

/** The CDI event that is fired when an admin changes the site's profile. */
@ExtensionApi
public record SiteChanged(SiteProfile profile) {}
