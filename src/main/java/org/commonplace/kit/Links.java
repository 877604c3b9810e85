package org.commonplace.kit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** Builds links by endpoint name, like Flask's {@code url_for}. It applies the mounts, the context path and the public URL. */
@ApplicationScoped
public class Links implements Linker {
    @Inject
    Registry registry;

    @Inject
    Exchange exchange;

    @Inject
    SiteAddress address;

    @Inject
    StaticFiles files;

    /** Links to an endpoint such as {@code blog.post}, or {@code .post} for one in the blueprint that handles the request. */
    @Override
    public Link to(String endpoint, Object... values) {
        String name = endpoint.startsWith(".") ? exchange.mount().name() + endpoint : endpoint;
        return registry.link(address.base(), name, values).relativeTo(currentBase());
    }

    /** Links to a static file such as {@code blog/editor.js}. The address changes whenever the content does. */
    public Link toStatic(String file) {
        return new Link(currentBase(), files.pathOf(file), true);
    }

    /** The address of this request, without its query. */
    public Link current() {
        return new Link(currentBase(), exchange.path(), true);
    }

    private BaseUrl currentBase() {
        return address.base().on(exchange.subdomain());
    }
}
