package org.commonplace.core.site;

/** The CDI event that is fired when an admin changes the site's profile. */
public record SiteChanged(SiteProfile profile) {}
