package org.commonplace.core.media;

/** Only a video is ever anything but ready. The names are stored in the database. */
public enum MediaState {
    PROCESSING,
    READY,
    FAILED
}
