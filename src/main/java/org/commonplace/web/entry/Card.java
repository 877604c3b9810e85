package org.commonplace.web.entry;

import java.util.Optional;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.discussion.Tally;
import org.commonplace.core.entry.Entry;

/** The data that a list shows for one entry. */
@ExtensionApi
public record Card(Entry entry, Tally tally, Optional<Object> details) {
    /** Returns the details that the entry's kind loaded. They are empty if the entry changed while the list was loaded. */
    public <D> Optional<D> details(Class<D> type) {
        return details.map(type::cast);
    }
}
