package org.commonplace.core.picture;

import com.drew.imaging.jpeg.JpegProcessingException;
import com.drew.imaging.jpeg.JpegSegmentReader;
import com.drew.imaging.jpeg.JpegSegmentType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

record Jpeg(Exif exif) implements Container {
    static Jpeg read(Path file) throws IOException {
        try {
            for (byte[] segment : JpegSegmentReader.readSegments(file.toFile(), List.of(JpegSegmentType.APP1))
                    .getSegments(JpegSegmentType.APP1)) {
                if (Exif.hasPreamble(segment)) {
                    return new Jpeg(Exif.parse(segment));
                }
            }
            return new Jpeg(Exif.NONE);
        } catch (JpegProcessingException e) {
            throw new IOException(e);
        }
    }

    @Override
    public Format format() {
        return Format.JPEG;
    }
}
