package org.commonplace.kit;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** The address of an endpoint, to which a query can be added. */
public final class Link {
    private final BaseUrl base;
    private final String target;
    private final boolean sameHost;

    Link(BaseUrl base, String target, boolean sameHost) {
        this.base = base;
        this.target = target;
        this.sameHost = sameHost;
    }

    /** Adds a query parameter, unless its value is null or empty. */
    public Link query(String name, @Nullable Object value) {
        if (value == null || value.toString().isEmpty()) {
            return this;
        }
        String separator = target.contains("?") ? "&" : "?";
        return new Link(base, target + separator + UrlPaths.encode(name) + "=" + UrlPaths.encode(value), sameHost);
    }

    /** Adds a fragment, after which nothing else can be added. */
    public Link at(String fragment) {
        return new Link(base, target + "#" + UrlPaths.encode(fragment), sameHost);
    }

    /** Returns the URL for use in a page. It has no scheme and host, unless it leads to another subdomain. */
    public String href() {
        return sameHost ? base.path() + target : absolute();
    }

    public String absolute() {
        return base + target;
    }

    /** Returns a 303 redirect to this URL. */
    public Response redirect() {
        return Response.status(Response.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, absolute())
                .build();
    }

    /** Starts a 201 response for a resource that was created at this URL. */
    public Response.ResponseBuilder created(Object entity) {
        return Response.status(Response.Status.CREATED)
                .header(HttpHeaders.LOCATION, absolute())
                .entity(entity);
    }

    Link relativeTo(BaseUrl page) {
        return new Link(base, target, base.equals(page));
    }

    @Override
    public String toString() {
        return href();
    }
}
