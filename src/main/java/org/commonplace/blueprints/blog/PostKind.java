package org.commonplace.blueprints.blog;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.commonplace.core.entry.Entry;
import org.commonplace.kit.Link;
import org.commonplace.kit.Links;
import org.commonplace.web.entry.EntryKind;

@Blog
@ApplicationScoped
public class PostKind implements EntryKind {

    @Inject
    Posts posts;

    @Override
    public String name() {
        return Post.KIND;
    }

    @Override
    public Link link(Entry entry, Links links) {
        return entry.slug().isEmpty()
                ? links.to("blog.post", entry.id())
                : links.to("blog.post", entry.id(), entry.slug());
    }

    @Override
    public Function<Entry, String> bodies(List<Entry> entries) {
        Map<Long, String> html =
                posts.load(entries).stream().collect(toMap(post -> post.entry().id(), Post::html));
        return entry -> html.getOrDefault(entry.id(), "");
    }
}
