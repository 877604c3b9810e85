package org.commonplace.core.settings;

/** The environment that the site runs in. It determines the default settings. */
public enum Profile {
    PRODUCTION,
    DEVELOPMENT,
    TESTING
}
