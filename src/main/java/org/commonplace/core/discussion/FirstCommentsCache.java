package org.commonplace.core.discussion;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.cache.SubjectCache;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Slice;

/** Keeps the comments that an entry's page shows, for all readers who block nobody. */
@ApplicationScoped
public class FirstCommentsCache {
    @Inject
    CommentService comments;

    @Inject
    ReactionCounter reactions;

    private final SubjectCache<Key, Slice<Comment>> pages = new SubjectCache<>(
            2_000_000,
            (key, page) -> 1500
                    + page.items().stream()
                            .mapToInt(comment -> 500
                                    + comment.content().length()
                                    + comment.html().length())
                            .sum());

    /** A comment refers to its entry, whose key must reach only a reader who has seen it in the same state. */
    private record Key(long id, long version, Visibility visibility, int count) {}

    /** The caller must have checked that the viewer may see the entry. */
    public Slice<Comment> of(Viewer viewer, Entry entry, int count) {
        Optional<SubjectCache.Version> version = reactions.sharedVersion(viewer);
        if (version.isEmpty()) {
            return comments.listForEntry(viewer, entry, Paging.first(count));
        }
        // The shared list is read without the viewer, who may have blocked someone in the meantime.
        return pages.get(
                new Key(entry.id(), entry.version(), entry.visibility(), count),
                version,
                entry.id(),
                () -> comments.listUnfiltered(entry, Paging.first(count)));
    }
}
