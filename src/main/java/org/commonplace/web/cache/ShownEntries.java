package org.commonplace.web.cache;

import jakarta.enterprise.context.RequestScoped;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.commonplace.core.entry.Entry;

/** Collects the entries whose likes and comments this request's page shows, for {@link CachedByEntry}. */
@RequestScoped
public class ShownEntries {
    private final Set<Long> ids = new HashSet<>();

    public void add(List<Entry> entries) {
        entries.forEach(entry -> ids.add(entry.id()));
    }

    Set<Long> ids() {
        return ids;
    }
}
