package org.commonplace.web.audience;

import java.util.List;
import java.util.Optional;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.group.GroupIds;
import org.commonplace.core.text.ExternalNames;

/** The fields of {@code web/audience.jte}, as typed. It can be a component of a form's record. */
@ExtensionApi
public record AudienceForm(String visibility, List<String> groupIds) {
    /** The fields of a request that names no audience. */
    public static final AudienceForm NONE = new AudienceForm("", List.of());

    public static AudienceForm of(Audience audience) {
        return new AudienceForm(
                ExternalNames.of(audience.visibility()),
                audience.groupIds().stream().map(String::valueOf).toList());
    }

    public Optional<Visibility> toVisibility() {
        return Visibility.typed(visibility);
    }

    /** A browser sends nothing for unticked boxes, so a form with a visibility and no group means that there are none. */
    public Optional<List<Long>> toGroupIds() {
        return Optional.of(GroupIds.parse(groupIds)).filter(ids -> !ids.isEmpty() || !visibility.isEmpty());
    }
}
