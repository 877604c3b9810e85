package org.commonplace.core.text;

import static org.commonplace.core.i18n.Message.msg;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.commonplace.core.i18n.Message;

/** Formats a number of bytes for display, such as "1.5 MB". */
public final class ByteSizeFormatter {
    private static final int LARGEST_UNIT = 3;

    private ByteSizeFormatter() {}

    /** Returns the English text, for logs, commands and what is stored. */
    public static String of(long bytes) {
        return message(bytes).toString();
    }

    public static Message message(long bytes) {
        int unit = Math.min(LARGEST_UNIT, (63 - Long.numberOfLeadingZeros(Math.max(1, bytes))) / 10);
        BigDecimal number =
                BigDecimal.valueOf(bytes).divide(BigDecimal.valueOf(1L << (10 * unit)), 1, RoundingMode.HALF_UP);
        return switch (unit) {
            case 0 -> msg("{count, plural, one {# byte} other {# bytes}}", bytes);
            case 1 -> msg("{number} KB", number);
            case 2 -> msg("{number} MB", number);
            default -> msg("{number} GB", number);
        };
    }
}
