package org.commonplace.blueprints.pages;

import jakarta.enterprise.context.ApplicationScoped;
import org.commonplace.core.entry.Entry;
import org.commonplace.kit.Link;
import org.commonplace.kit.Linker;
import org.commonplace.web.kind.MarkdownKind;

@PagesBinding
@ApplicationScoped
public class StandingPageKind extends MarkdownKind<StandingPageService> {
    public StandingPageKind() {
        super("pages.page", "web/card.jte");
    }

    @Override
    public Link link(Entry entry, Linker links) {
        return entry.slug().isEmpty() ? super.link(entry, links) : links.to("pages.page", entry.id(), entry.slug());
    }

    @Override
    public boolean isInStream() {
        return false;
    }
}
