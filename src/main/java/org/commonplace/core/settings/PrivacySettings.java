package org.commonplace.core.settings;

import java.util.Optional;

/** The operator's choice of privacy, which holds until an admin chooses. */
public record PrivacySettings(Optional<Privacy> privacy) {
    public static PrivacySettings read(SettingSource source) {
        return new PrivacySettings(source.text("PRIVACY").map(given -> source.choice("PRIVACY", Privacy.OPEN)));
    }
}
