package org.commonplace.blueprints.photos.model;

/** The order of an album's photos. The names are stored in the database. */
public enum AlbumOrder {
    /** By the camera's clock. */
    OLDEST,
    NEWEST,
    /** As they were added, or as the album's author has arranged them. */
    CUSTOM
}
