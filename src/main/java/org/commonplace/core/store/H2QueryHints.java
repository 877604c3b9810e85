package org.commonplace.core.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.commonplace.core.settings.Settings;

/** Guides H2's choice of index. H2 takes the first index that matches any condition, and may then sort a whole table to return ten rows. */
@ApplicationScoped
public class H2QueryHints {
    @Inject
    Settings settings;

    /** Rewrites the condition so that H2 uses no index for it, and only checks it on the rows that another index has found. */
    public String withoutIndex(String condition) {
        return settings.database().isH2() ? "case when " + condition + " then 1 else 0 end = 1" : condition;
    }
}
