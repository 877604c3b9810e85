package org.commonplace.core.text;

import static org.commonplace.core.i18n.Message.msg;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.commonplace.core.i18n.Message;

/** Formats a number of bytes for display, such as "1.5 MB". */
public final class ByteSizeFormatter {
    private static final List<String> UNITS = List.of("bytes", "KB", "MB", "GB");

    private ByteSizeFormatter() {}

    public static String of(long bytes) {
        int unit = Math.min(UNITS.size() - 1, (63 - Long.numberOfLeadingZeros(Math.max(1, bytes))) / 10);
        BigDecimal number =
                BigDecimal.valueOf(bytes).divide(BigDecimal.valueOf(1L << (10 * unit)), 1, RoundingMode.HALF_UP);
        return bytes == 1 ? "1 byte" : number.stripTrailingZeros().toPlainString() + " " + UNITS.get(unit);
    }

    /** For a page, where the word "bytes" is translated. */
    public static Message message(long bytes) {
        return of(bytes).endsWith("B")
                ? Message.lookUp(of(bytes))
                : msg("{count, plural, one {# byte} other {# bytes}}", bytes);
    }
}
