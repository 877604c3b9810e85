package org.commonplace.blueprints.blog;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;

/** Joins entries that a viewer may see to their text. */
@ApplicationScoped
public class PostReader {
    /** Characters of text and HTML up to which a page of posts fits in memory at once. */
    private static final int SMALL = 100_000;

    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    private record Stored(Long id, Long version, String content, String html) {}

    public Post read(Viewer viewer, EntryRef ref) {
        return current(() -> entries.find(viewer, ref));
    }

    public Post readOwn(User author, EntryRef ref) {
        return current(() -> entries.findOwn(author, ref));
    }

    /** Large posts are read one at a time as the stream is used. One that has gone out of sight meanwhile is left out. */
    public Stream<Post> all(Viewer viewer, List<Entry> page) {
        Map<Long, Post> small = small(page);
        return page.stream().flatMap(entry -> {
            try {
                Post post = small.get(entry.id());
                return Stream.of(post != null ? post : read(viewer, Post.ref(entry.id(), null)));
            } catch (Refusal.Missing gone) {
                return Stream.empty();
            }
        });
    }

    Map<Long, Post> small(List<Entry> page) {
        return load(page, SMALL);
    }

    /** Asks again whether it may be seen, if it changes between the two reads. */
    Post current(Supplier<Entry> find) {
        for (int tries = 0; tries < 10; tries++) {
            Entry entry = find.get();
            Post post = load(List.of(entry), Integer.MAX_VALUE).get(entry.id());
            if (post != null) {
                return post;
            }
        }
        throw new Refusal.Throttled("This post is being changed", Duration.ofSeconds(1));
    }

    /** Only the text of the very version that was found visible: a later one may be private. */
    private Map<Long, Post> load(List<Entry> page, int longest) {
        Map<Long, Entry> byId = page.stream().collect(toMap(Entry::id, entry -> entry));
        Map<Long, Post> posts = new HashMap<>();
        em.createQuery("""
                        select b.id, e.version, b.content, b.contentHtml from PostBody b join Entry e on e.id = b.id
                        where b.id in :ids and b.characters <= :longest""", Stored.class)
                .setParameter("ids", byId.keySet())
                .setParameter("longest", longest)
                .getResultList()
                .forEach(stored -> {
                    Entry entry = requireNonNull(byId.get(stored.id()));
                    if (entry.version() == stored.version()) {
                        posts.put(entry.id(), new Post(entry, stored.content(), stored.html()));
                    }
                });
        return posts;
    }
}
