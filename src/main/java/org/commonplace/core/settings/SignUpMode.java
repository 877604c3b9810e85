package org.commonplace.core.settings;

import org.commonplace.annotation.ExtensionApi;

/** Who may make an account. */
@ExtensionApi
public enum SignUpMode {
    OPEN,
    INVITE,
    CLOSED
}
