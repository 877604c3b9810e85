package org.commonplace.blueprints.blog;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.commonplace.blueprints.blog.imports.OldAddressRedirectFilter;
import org.commonplace.blueprints.blog.model.Post;
import org.commonplace.blueprints.blog.model.PostQueryService;
import org.commonplace.core.entry.Entry;
import org.commonplace.kit.Link;
import org.commonplace.kit.Linker;
import org.commonplace.web.entry.EntryKind;
import org.commonplace.web.entry.Export;

@BlogBinding
@ApplicationScoped
public class PostKind implements EntryKind {

    @Inject
    PostQueryService posts;

    @Inject
    OldAddressRedirectFilter addresses;

    @Override
    public String name() {
        return Post.KIND;
    }

    @Override
    public Link link(Entry entry, Linker links) {
        return entry.slug().isEmpty()
                ? links.to("blog.post", entry.id())
                : links.to("blog.post", entry.id(), entry.slug());
    }

    /** Leaves out very long posts, so feeds show only their summaries. */
    @Override
    public Map<Long, String> bodies(List<Entry> entries) {
        return posts.smallBodies(entries).entrySet().stream()
                .collect(toMap(Map.Entry::getKey, body -> body.getValue().html()));
    }

    @Override
    public void export(Export export) throws IOException {
        List<String> aliases = addresses.addressesOf(export.entry());
        export.markdown(
                aliases.isEmpty() ? Map.of() : Map.of("aliases", aliases),
                posts.read(export.author(), export.ref()).content());
    }
}
