package org.commonplace.core.settings;

import java.util.Optional;

/** Whether a site shows anything to visitors who are not signed in. */
public enum Privacy {
    OPEN,
    PRIVATE;

    /** Reads the operator's choice, which holds until an admin chooses. */
    public static Optional<Privacy> read(SettingSource source) {
        return source.text("PRIVACY").map(given -> source.choice("PRIVACY", OPEN));
    }
}
