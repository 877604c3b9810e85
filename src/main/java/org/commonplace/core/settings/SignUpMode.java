package org.commonplace.core.settings;

/** Who may make an account. */
public enum SignUpMode {
    OPEN,
    INVITE,
    CLOSED
}
