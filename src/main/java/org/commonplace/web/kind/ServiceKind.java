package org.commonplace.web.kind;

import jakarta.inject.Inject;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.kind.KindService;
import org.commonplace.kit.Link;
import org.commonplace.kit.Linker;
import org.commonplace.web.entry.EntryKind;

/** An {@link EntryKind} whose name comes from its service, and whose page is at an endpoint that takes the entry's id. */
@ExtensionApi
public abstract class ServiceKind<S extends KindService<?, ?>> implements EntryKind {
    @Inject
    protected S service;

    private final String endpoint;
    private final String cardTemplate;

    protected ServiceKind(String endpoint, String cardTemplate) {
        this.endpoint = endpoint;
        this.cardTemplate = cardTemplate;
    }

    @Override
    public String name() {
        return service.kind();
    }

    @Override
    public Link link(Entry entry, Linker links) {
        return links.to(endpoint, entry.id());
    }

    @Override
    public String cardTemplate() {
        return cardTemplate;
    }
}
