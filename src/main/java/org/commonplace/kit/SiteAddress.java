package org.commonplace.kit;

/** How visitors reach the site, which only the application can know: it provides one bean of this type. */
public interface SiteAddress {

    /** The base of links in the answer to the current request. */
    BaseUrl base();

    /** The host name that the current request asked for, in lower case. */
    String requestedHost();
}
