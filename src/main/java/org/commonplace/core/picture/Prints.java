package org.commonplace.core.picture;

/**
 * What {@link Darkroom} made of a picture.
 *
 * @param extent of the whole picture, upright
 */
public record Prints(Format format, Extent extent, Exif exif, boolean animated, Print thumbnail, Print display) {
    public record Print(Format format, Extent extent) {}
}
