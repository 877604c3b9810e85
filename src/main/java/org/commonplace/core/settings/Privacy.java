package org.commonplace.core.settings;

/** Whether a site shows anything to visitors who are not signed in. */
public enum Privacy {
    OPEN,
    PRIVATE
}
