package org.commonplace.core.discussion;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entry;

/** Counts likes and comments, in three queries however many entries there are. */
@ApplicationScoped
@Transactional
public class Tallies {
    @Inject
    Likes likes;

    @Inject
    Comments comments;

    /** For entries that the viewer has been found to see. */
    public Function<Entry, Tally> of(Viewer viewer, List<Entry> visible) {
        Map<Long, Long> likeCounts = likes.of(visible).countBy("entryId", Long.class);
        Map<Long, Long> commentCounts = comments.on(viewer, visible).countBy("entry.id", Long.class);
        List<Long> liked = viewer.user()
                .map(member -> likes.by(member, visible).values("entryId", Long.class))
                .orElse(List.of());
        return entry -> new Tally(
                likeCounts.getOrDefault(entry.id(), 0L),
                commentCounts.getOrDefault(entry.id(), 0L),
                liked.contains(entry.id()));
    }
}
