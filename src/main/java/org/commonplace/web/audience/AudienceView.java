package org.commonplace.web.audience;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.group.GroupQueryService;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.web.CurrentUser;
import org.jspecify.annotations.Nullable;

/** Tells the current viewer of audiences. A reader learns only of the groups that they are in. */
@RequestScoped
public class AudienceView {
    @Inject
    CurrentUser current;

    @Inject
    GroupQueryService groupQueries;

    private @Nullable List<GroupQueryService.GroupName> groups;

    /** The viewer's own groups, by name. */
    public List<GroupQueryService.GroupName> groups() {
        if (groups == null) {
            groups = current.viewer().user().map(groupQueries::namesFor).orElse(List.of());
        }
        return groups;
    }

    /** Loads the groups for a page's templates. A page that reports an outage goes without them. */
    public void preload() {
        groups = SqlFailures.unlessDown(this::groups).orElse(List.of());
    }

    public List<GroupQueryService.GroupName> groupsOf(Entry entry) {
        List<Long> ids = entry.audience().groupIds();
        return ids.isEmpty()
                ? List.of()
                : groups().stream().filter(group -> ids.contains(group.id())).toList();
    }

    /** The author also gets the ids of groups that they have left, so that a client can send the list back unchanged. */
    public List<Long> groupIdsOf(Entry entry) {
        return current.viewer().is(entry.author())
                ? entry.audience().groupIds()
                : groupsOf(entry).stream()
                        .map(GroupQueryService.GroupName::id)
                        .sorted()
                        .toList();
    }
}
