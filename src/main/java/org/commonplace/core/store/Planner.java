package org.commonplace.core.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.commonplace.core.settings.Settings;

/** H2 takes the first index that any condition fits, and then sorts a whole table to show ten rows of it. */
@ApplicationScoped
public class Planner {
    @Inject
    Settings settings;

    /** The same condition, for checking rows that some other index has found. */
    public String check(String condition) {
        return settings.database().isH2() ? "case when " + condition + " then 1 else 0 end = 1" : condition;
    }
}
