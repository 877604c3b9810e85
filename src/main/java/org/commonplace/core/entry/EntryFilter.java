package org.commonplace.core.entry;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.account.User;
import org.commonplace.core.database.Dialect;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;
import org.commonplace.core.text.TagNames;
import org.jspecify.annotations.Nullable;

/**
 * Filters a list of entries. A null component is ignored.
 *
 * @param home the member whose home timeline is wanted: their own entries and those of the members they follow
 */
@ExtensionApi
public record EntryFilter(
        Status status,
        @Nullable String kind,
        @Nullable User author,
        @Nullable String tag,
        @Nullable User home) {
    public static final EntryFilter PUBLISHED = new EntryFilter(Status.PUBLISHED, null, null, null, null);

    public EntryFilter withStatus(Status only) {
        return new EntryFilter(only, kind, author, tag, home);
    }

    public EntryFilter ofKind(String only) {
        return new EntryFilter(status, only, author, tag, home);
    }

    public EntryFilter by(User only) {
        return new EntryFilter(status, kind, only, tag, home);
    }

    public EntryFilter tagged(String only) {
        return new EntryFilter(status, kind, author, TagNames.normalise(only), home);
    }

    public EntryFilter homeOf(User member) {
        return new EntryFilter(status, kind, author, tag, member);
    }

    Select<Entry> applyTo(Select<Entry> entries, Instant now, Dialect dialect) {
        switch (status) {
            case PUBLISHED ->
                entries.where(
                        dialect.withoutIndex("e.publishedAt is not null") + " and " + VisibilityRule.IS_PUBLISHED,
                        Map.of("now", now));
            case SCHEDULED -> entries.where("e.publishedAt > :at", Map.of("at", now));
            case DRAFT -> entries.where("e.publishedAt is null", Map.of());
        }
        if (kind != null) {
            entries.where("e.kind in " + Queries.literals(List.of(kind)), Map.of());
        }
        if (kind != null && author == null) {
            entries.alikeIn("kind");
        }
        if (author != null) {
            entries.where("e.writerId = :author", Map.of("author", author.id()));
        }
        if (tag != null) {
            entries.where(":tag member of e.tags", Map.of("tag", tag));
        }
        if (home != null) {
            entries.where(
                    "e.writerId = :home or e.writerId in (select h.followed.id from Follow h where h.follower.id = :home)",
                    Map.of("home", home.id()));
        }
        return entries;
    }
}
