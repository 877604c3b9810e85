package org.commonplace.core.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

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
}
