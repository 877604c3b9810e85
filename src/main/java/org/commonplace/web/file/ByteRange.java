package org.commonplace.web.file;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part of a file that a {@code Range} header asks for. Its length is 0 if it lies past the end of the file. */
record ByteRange(long start, long length) {
    private static final Pattern SINGLE_RANGE = Pattern.compile("(?i)bytes= *(?:(\\d+)-(\\d*)|-(\\d+)) *");

    /** Returns empty for several ranges or a malformed one. HTTP allows a server to send the whole file in those cases. */
    static Optional<ByteRange> parse(String header, long size) {
        Matcher range = SINGLE_RANGE.matcher(header);
        if (!range.matches()) {
            return Optional.empty();
        }
        if (range.group(3) != null) {
            long last = parseCapped(range.group(3), size);
            return Optional.of(new ByteRange(size - last, last));
        }
        long start = parseCapped(range.group(1), size);
        long end = range.group(2).isEmpty() ? size : Math.min(size, parseCapped(range.group(2), size) + 1);
        return end <= start && start < size
                ? Optional.empty()
                : Optional.of(new ByteRange(start, Math.max(0, end - start)));
    }

    private static long parseCapped(String digits, long max) {
        return new BigInteger(digits).min(BigInteger.valueOf(max)).longValue();
    }
}
