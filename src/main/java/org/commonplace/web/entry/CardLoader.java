package org.commonplace.web.entry;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.discussion.FirstCommentsCache;
import org.commonplace.core.discussion.ReactionCounter;
import org.commonplace.core.discussion.Tally;
import org.commonplace.core.entry.Entry;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.cache.ShownEntries;

/** Loads the likes, comments and details that are shown with entries. The number of queries does not grow with the list. */
@ExtensionApi
@ApplicationScoped
public class CardLoader {
    public static final int COMMENTS_PER_PAGE = 50;

    @Inject
    Kinds kinds;

    @Inject
    ReactionCounter counter;

    @Inject
    FirstCommentsCache comments;

    @Inject
    CurrentUser current;

    @Inject
    ShownEntries shown;

    public List<Card> of(List<Entry> entries) {
        shown.add(entries);
        Function<Entry, Tally> tally = counter.of(current.viewer(), entries);
        Map<Long, Object> details = kinds.gather(entries, EntryKind::cardDetails);
        return entries.stream()
                .map(entry -> new Card(entry, tally.apply(entry), Optional.ofNullable(details.get(entry.id()))))
                .toList();
    }

    public Tally tally(Entry entry) {
        shown.add(List.of(entry));
        return counter.of(current.viewer(), List.of(entry)).apply(entry);
    }

    public Discussion discussion(Entry entry) {
        return new Discussion(entry, tally(entry), comments.of(current.viewer(), entry, COMMENTS_PER_PAGE));
    }
}
