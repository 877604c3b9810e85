package org.commonplace.core.picture.processing;

import com.drew.imaging.jpeg.JpegProcessingException;
import com.drew.imaging.jpeg.JpegSegmentData;
import com.drew.imaging.jpeg.JpegSegmentReader;
import com.drew.imaging.jpeg.JpegSegmentType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.commonplace.core.picture.ExifData;
import org.commonplace.core.picture.Format;

record JpegContainer(ExifData exif, long nativeBytes) implements ImageContainer {
    static JpegContainer read(Path file) throws IOException {
        try {
            JpegSegmentData segments =
                    JpegSegmentReader.readSegments(file.toFile(), List.of(JpegSegmentType.APP1, JpegSegmentType.SOF2));
            byte[] progressive = segments.getSegment(JpegSegmentType.SOF2);
            return new JpegContainer(
                    StreamSupport.stream(
                                    segments.getSegments(JpegSegmentType.APP1).spliterator(), false)
                            .filter(ExifData::hasPreamble)
                            .findFirst()
                            .map(ExifData::parse)
                            .orElse(ExifData.NONE),
                    progressive == null ? 0 : 2 * samples(ByteBuffer.wrap(progressive)));
        } catch (JpegProcessingException e) {
            throw new IOException(e);
        }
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
