package org.commonplace.blueprints.blog;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.commonplace.blueprints.blog.imports.OldAddressService;
import org.commonplace.blueprints.blog.model.PostService;
import org.commonplace.core.entry.Entry;
import org.commonplace.kit.Link;
import org.commonplace.kit.Linker;
import org.commonplace.web.entry.Export;
import org.commonplace.web.kind.MarkdownKind;

@BlogBinding
@ApplicationScoped
public class PostKind extends MarkdownKind<PostService> {

    @Inject
    OldAddressService addresses;

    public PostKind() {
        super("blog.post", "web/card.jte");
    }

    @Override
    public Link link(Entry entry, Linker links) {
        return entry.slug().isEmpty() ? super.link(entry, links) : links.to("blog.post", entry.id(), entry.slug());
    }

    @Override
    public void export(Export export) throws IOException {
        List<String> aliases = addresses.addressesOf(export.entry());
        export.markdown(
                aliases.isEmpty() ? Map.of() : Map.of("aliases", aliases),
                service.read(export.author(), export.ref()).content());
    }

    @Override
    public boolean hasSharedCard() {
        return true;
    }
}
