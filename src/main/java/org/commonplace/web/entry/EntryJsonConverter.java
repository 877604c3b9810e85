package org.commonplace.web.entry;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.commonplace.core.collection.GroupedEntryService;
import org.commonplace.core.discussion.ReactionCounter;
import org.commonplace.core.discussion.Tally;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Slice;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.Pager;
import org.commonplace.web.json.Inline;
import org.commonplace.web.json.JsonOutput;
import org.jspecify.annotations.Nullable;

/** Converts entries of any kind to their JSON form in the API. */
@ApplicationScoped
public class EntryJsonConverter {
    @Inject
    Kinds kinds;

    @Inject
    ReactionCounter counter;

    @Inject
    CurrentUser current;

    @Inject
    Pager pager;

    @Inject
    Entries entries;

    @Inject
    GroupedEntryService groupedEntries;

    /** Only an entry without a title, such as a note, has {@code content_html}, because it has nothing but its text to show. */
    public record EntryJson(
            @Inline EntryHead head,
            @Nullable Instant publishedAt,
            String summary,
            Optional<String> contentHtml,
            long likes,
            long comments,
            boolean liked)
            implements JsonOutput {}

    public record EntryStream(
            List<EntryJson> entries, @Nullable String next) implements JsonOutput {}

    public EntryStream of(Slice<Entry> slice) {
        return new EntryStream(json(slice.items()), pager.nextUrl(slice));
    }

    /** Returns the requested part of a list. If it is grouped, an album stands for its photos. */
    public EntryStream stream(EntryFilter filter, boolean grouped) {
        Paging paging = pager.stream(Pager.ENTRIES);
        return of(
                grouped
                        ? groupedEntries.stream(current.viewer(), filter, paging)
                        : entries.stream(current.viewer(), filter, paging));
    }

    public List<EntryJson> json(List<Entry> entries) {
        Function<Entry, Tally> tally = counter.of(current.viewer(), entries);
        Map<Long, String> bodies = kinds.gather(
                entries.stream().filter(entry -> entry.title().isEmpty()).toList(), EntryKind::bodies);
        return entries.stream()
                .map(entry -> json(entry, tally.apply(entry), Optional.ofNullable(bodies.get(entry.id()))))
                .toList();
    }

    private EntryJson json(Entry entry, Tally tally, Optional<String> body) {
        return new EntryJson(
                EntryHead.of(entry, kinds),
                entry.publishedAt(),
                entry.summary(),
                body.map(html -> kinds.absoluteHtml(entry, html)),
                tally.likes(),
                tally.comments(),
                tally.liked());
    }
}
