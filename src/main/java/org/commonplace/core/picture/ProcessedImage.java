package org.commonplace.core.picture;

/**
 * Describes a picture and the copies that {@link ImageProcessor} created from it.
 *
 * @param extent the size of the whole picture, after the Exif orientation is applied
 */
public record ProcessedImage(
        Format format, Extent extent, ExifData exif, boolean animated, Output thumbnail, Output display) {
    public record Output(Format format, Extent extent) {}
}
