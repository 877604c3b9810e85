package org.commonplace.blueprints.blog;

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

/** Joins entries that a viewer may see to their text. */
@ApplicationScoped
public class PostReader {
    /** Characters of text and HTML up to which a page of posts fits in memory at once. */
    private static final Condition SMALL = new Condition("d.characters <= :small", Map.of("small", 100_000));

    @Inject
    Entries entries;

    @Inject
    Details details;

    public Post read(Viewer viewer, EntryRef ref) {
        return current(() -> entries.find(viewer, ref));
    }

    public Post readOwn(User author, EntryRef ref) {
        return current(() -> entries.findOwn(author, ref));
    }

    /** Large posts are read one at a time as the stream is used. */
    public Stream<Post> all(Viewer viewer, List<Entry> page) {
        return details.all(viewer, page, small(page), PostBody.class, PostBody::join);
    }

    Map<Long, PostBody> small(List<Entry> page) {
        return details.of(page, PostBody.class, SMALL);
    }

    Post current(Supplier<Entry> find) {
        return details.current(find, PostBody.class, PostBody::join);
    }
}
