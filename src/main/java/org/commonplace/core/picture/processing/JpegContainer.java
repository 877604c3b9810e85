package org.commonplace.core.picture.processing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.drew.imaging.jpeg.JpegProcessingException;
import com.drew.imaging.jpeg.JpegSegmentData;
import com.drew.imaging.jpeg.JpegSegmentReader;
import com.drew.imaging.jpeg.JpegSegmentType;
import com.twelvemonkeys.imageio.color.ColorSpaces;
import java.awt.color.ColorSpace;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.commonplace.core.picture.CaptureDates;
import org.commonplace.core.picture.ExifData;
import org.commonplace.core.picture.Format;

record JpegContainer(ExifData exif, Optional<ColorSpace> profile, long nativeBytes) implements ImageContainer {
    static JpegContainer read(Path file) throws IOException {
        try {
            JpegSegmentData segments = JpegSegmentReader.readSegments(
                    file.toFile(),
                    List.of(JpegSegmentType.APP1, JpegSegmentType.APP2, JpegSegmentType.APPD, JpegSegmentType.SOF2));
            byte[] progressive = segments.getSegment(JpegSegmentType.SOF2);
            ExifData exif = ExifData.parse(
                    first(segments, JpegSegmentType.APP1, "Exif\0\0"),
                    CaptureDates.ofXmp(first(segments, JpegSegmentType.APP1, "http://ns.adobe.com/xap/"))
                            .or(() -> CaptureDates.ofIptc(first(segments, JpegSegmentType.APPD, "Photoshop"))));
            boolean hasProfile = first(segments, JpegSegmentType.APP2, "ICC_PROFILE").length > 0;
            return new JpegContainer(
                    exif,
                    exif.adobeRgb() && !hasProfile
                            ? Optional.of(ColorSpaces.getColorSpace(ColorSpaces.CS_ADOBE_RGB_1998))
                            : Optional.empty(),
                    progressive == null ? 0 : 2 * samples(ByteBuffer.wrap(progressive)));
        } catch (JpegProcessingException e) {
            throw new IOException(e);
        }
    }

    /** Returns the first segment of the type that starts with the identifier, or an empty array. */
    private static byte[] first(JpegSegmentData segments, JpegSegmentType type, String identifier) {
        return StreamSupport.stream(segments.getSegments(type).spliterator(), false)
                .filter(segment -> new String(segment, ISO_8859_1).startsWith(identifier))
                .findFirst()
                .orElse(new byte[0]);
    }

    /** Counts a progressive JPEG's samples, which all stay in memory until its last scan. The header gives the size and the sampling factors. */
    private static long samples(ByteBuffer header) {
        int[] shares = IntStream.range(0, header.get(5))
                .map(component -> header.get(7 + 3 * component))
                .map(factors -> (factors >> 4 & 15) * (factors & 15))
                .toArray();
        return (long) header.getChar(1)
                * header.getChar(3)
                * IntStream.of(shares).sum()
                / IntStream.of(shares).max().orElseThrow();
    }

    @Override
    public Format format() {
        return Format.JPEG;
    }
}
