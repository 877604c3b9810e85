package org.commonplace.core.store;

import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonplace.annotation.ExtensionApi;

/** A position in a list that is ordered by a time or a score and then by id. It stays valid when new items are added. */
@ExtensionApi
public record Cursor(long rank, long id) {
    /** A negative rank has at most 14 digits. That reaches before the year 1, while 15 would be outside PostgreSQL's range of dates. */
    private static final Pattern PATTERN = Pattern.compile("(-\\d{1,14}|\\d{1,15})_(\\d{1,18})");

    public Cursor(Instant time, long id) {
        this(time.toEpochMilli(), id);
    }

    public static Optional<Cursor> parse(String text) {
        return Optional.of(PATTERN.matcher(text))
                .filter(Matcher::matches)
                .map(parts -> new Cursor(Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2))));
    }

    Instant time() {
        return Instant.ofEpochMilli(rank);
    }

    @Override
    public String toString() {
        return rank + "_" + id;
    }
}
