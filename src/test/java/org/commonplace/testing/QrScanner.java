package org.commonplace.testing;

import com.google.zxing.ReaderException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Reads the QR code on a page. It decodes the modules directly, because ZXing's detector misses about one valid code in 200. */
public final class QrScanner {
    private static final int QUIET_ZONE = 4;

    private QrScanner() {}

    public static String scan(Element svg) {
        int size = Integer.parseInt(svg.attr("viewBox").split(" ")[2]);
        BitMatrix modules = new BitMatrix(size - 2 * QUIET_ZONE);
        Pattern.compile("M(\\d+) (\\d+)h1v1h-1z")
                .matcher(svg.child(0).attr("d"))
                .results()
                .forEach(square -> modules.set(
                        Integer.parseInt(square.group(1)) - QUIET_ZONE,
                        Integer.parseInt(square.group(2)) - QUIET_ZONE));
        try {
            return new Decoder().decode(modules).getText();
        } catch (ReaderException e) {
            throw new AssertionError("The QR code cannot be read", e);
        }
    }
}
