package org.commonplace.blueprints.blog.model;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Details;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.store.Condition;

/** Loads the posts that a viewer may see, with their content. */
@ApplicationScoped
public class PostQueryService {
    /** Matches posts whose text and HTML are short enough that a whole page of them fits in memory. */
    private static final Condition IS_SMALL = new Condition("d.characters <= :small", Map.of("small", 100_000));

    @Inject
    Entries entries;

    @Inject
    Details details;

    public Post read(Viewer viewer, EntryRef ref) {
        return withBody(() -> entries.find(viewer, ref));
    }

    public Post readOwn(User author, EntryRef ref) {
        return withBody(() -> entries.findOwn(author, ref));
    }

    /** Large posts are loaded one at a time as the stream is consumed. */
    public Stream<Post> all(Viewer viewer, List<Entry> page) {
        return details.all(viewer, page, smallBodies(page), PostBody.class, PostBody::join);
    }

    public Map<Long, PostBody> smallBodies(List<Entry> page) {
        return details.of(page, PostBody.class, IS_SMALL);
    }

    Post withBody(Supplier<Entry> find) {
        return details.current(find, PostBody.class, PostBody::join);
    }
}
