package org.commonplace.web.page;

/** A link in the site's navigation. Attach it to a blueprint with {@code with}; the endpoint is one of its own. */
public record NavItem(Place place, String label, String endpoint) {

    /** The last two are for members only. */
    public enum Place {
        SECTIONS,
        CREATE,
        ACCOUNT
    }
}
