package org.commonplace.kit;

/** Provides the address at which visitors reach the site. The application must supply one bean of this type. */
public interface SiteAddress {

    /** The base URL for links in the response to the current request. */
    BaseUrl base();

    /** The host name that the current request asked for, in lower case. */
    String requestedHost();
}
