package org.commonplace.core.site;

/** A signal: an admin has changed the site's profile. */
public record SiteChanged(SiteProfile profile) {}
