package org.commonplace.core.picture;

/**
 * Describes a picture and the copies that {@link ImageProcessor} created from it.
 *
 * @param extent the size of the whole picture, after the Exif orientation is applied
 */
public record Prints(Format format, Extent extent, Exif exif, boolean animated, Print thumbnail, Print display) {
    public record Print(Format format, Extent extent) {}
}
