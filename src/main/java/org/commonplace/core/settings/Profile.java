package org.commonplace.core.settings;

/** The purpose that the site runs for, which chooses defaults. */
public enum Profile {
    PRODUCTION,
    DEVELOPMENT,
    TESTING
}
