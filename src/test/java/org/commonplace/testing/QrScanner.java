package org.commonplace.testing;

import com.google.zxing.ReaderException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import com.google.zxing.qrcode.detector.Detector;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Reads the QR code on a page. */
public final class QrScanner {
    private QrScanner() {}

    public static String scan(Element svg) {
        int size = Integer.parseInt(svg.attr("viewBox").split(" ")[2]);
        BitMatrix image = new BitMatrix(size * 4);
        Pattern.compile("M(\\d+) (\\d+)h1v1h-1z")
                .matcher(svg.child(0).attr("d"))
                .results()
                .forEach(square -> image.setRegion(
                        4 * Integer.parseInt(square.group(1)), 4 * Integer.parseInt(square.group(2)), 4, 4));
        try {
            return new Decoder().decode(new Detector(image).detect().getBits()).getText();
        } catch (ReaderException e) {
            throw new AssertionError("The QR code cannot be read", e);
        }
    }
}
