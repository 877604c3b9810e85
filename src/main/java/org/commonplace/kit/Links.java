package org.commonplace.kit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** Builds links by endpoint name, honouring mounts, the context path and the public URL: Flask's {@code url_for}. */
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

    /** Links to {@code blog.post}, or to {@code .post} in the blueprint that is answering. */
    @Override
    public Link to(String endpoint, Object... values) {
        String name = endpoint.startsWith(".") ? exchange.mount().name() + endpoint : endpoint;
        return registry.link(address.base(), name, values).seenFrom(currentBase());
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
