package org.commonplace.web.entry;

import java.time.Instant;
import java.util.List;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Visibility;
import org.jspecify.annotations.Nullable;

/** The fields that every entry has in the API. The title is null where there is none, as for every note. */
@ExtensionApi
public record EntryHead(
        long id,
        String kind,
        @Nullable String title,
        String author,
        Visibility visibility,
        List<Long> groupIds,
        List<String> tags,
        String url,
        Instant createdAt,
        Instant updatedAt,
        boolean pinned) {

    public EntryHead(
            long id,
            String kind,
            @Nullable String title,
            String author,
            Visibility visibility,
            List<Long> groupIds,
            List<String> tags,
            String url,
            Instant createdAt,
            Instant updatedAt) {
        this(id, kind, title, author, visibility, groupIds, tags, url, createdAt, updatedAt, false);
    }

    public EntryHead(
            long id,
            String kind,
            @Nullable String title,
            String author,
            Visibility visibility,
            List<String> tags,
            String url,
            Instant createdAt,
            Instant updatedAt) {
        this(id, kind, title, author, visibility, List.of(), tags, url, createdAt, updatedAt);
    }

    public static EntryHead of(Entry entry, Kinds kinds) {
        return new EntryHead(
                entry.id(),
                entry.kind(),
                entry.title().isEmpty() ? null : entry.title(),
                entry.author().username(),
                entry.visibility(),
                kinds.groupIdsShown(entry),
                entry.tags(),
                kinds.link(entry).absolute(),
                entry.createdAt(),
                entry.updatedAt(),
                entry.isPinned());
    }
}
