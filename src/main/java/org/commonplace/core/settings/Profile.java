package org.commonplace.core.settings;

import org.commonplace.annotation.ExtensionApi;

/** The environment that the site runs in. It determines the default settings. */
@ExtensionApi
public enum Profile {
    PRODUCTION,
    DEVELOPMENT,
    TESTING
}
