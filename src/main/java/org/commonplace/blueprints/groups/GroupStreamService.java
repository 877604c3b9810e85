package org.commonplace.blueprints.groups;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.collection.GroupedEntryService;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.entry.VisibilityRule;
import org.commonplace.core.group.Group;
import org.commonplace.core.store.Condition;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Slice;

/** Lists the entries that are addressed to a group. */
@ApplicationScoped
public class GroupStreamService {
    @Inject
    GroupedEntryService groupedEntries;

    @Inject
    VisibilityRule rule;

    /** An admin outside the group gets nothing, not even an entry that they may read through another group. */
    Slice<Entry> stream(User viewer, Group group, Paging paging, boolean grouped) {
        if (!group.has(viewer)) {
            return new Slice<>(List.of(), null);
        }
        Condition addressed = new Condition(
                "e.id in (select sg.entryId from EntryGroup sg where sg.groupId = :stream)",
                Map.of("stream", group.id()));
        return grouped
                ? groupedEntries.stream(Viewer.of(viewer), EntryFilter.PUBLISHED, addressed, paging)
                : rule.streamFor(Viewer.of(viewer), EntryFilter.PUBLISHED)
                        .where(addressed)
                        .newestFirst(paging, "publishedAt", Entry::cursor);
    }
}
