package org.commonplace.core.site;

import java.util.List;
import java.util.Optional;
import org.commonplace.core.settings.Privacy;

/**
 * The site's choices that decide what a request may see.
 *
 * @param defaultVisibility the external name of the visibility that an admin chose for new entries, if any
 */
public record SitePolicy(
        Privacy privacy, Optional<String> defaultVisibility, List<String> hiddenBlueprints, boolean adminsNeedTotp) {
    public boolean isPrivate() {
        return privacy == Privacy.PRIVATE;
    }
}
