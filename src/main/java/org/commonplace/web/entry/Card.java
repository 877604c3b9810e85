package org.commonplace.web.entry;

import java.util.Optional;
import org.commonplace.core.discussion.Tally;
import org.commonplace.core.entry.Entry;

/** An entry as a list shows it. */
public record Card(Entry entry, Tally tally, Optional<Object> details) {
    /** What its kind loaded for it. Empty if the entry changed at that moment. */
    public <D> Optional<D> details(Class<D> type) {
        return details.map(type::cast);
    }
}
