package org.commonplace.core.store;

import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in a list that is ordered by time and then id, which stays put while newer items arrive. */
public record Cursor(Instant time, long id) {
    private static final Pattern FORM = Pattern.compile("(-?\\d{1,15})_(\\d{1,18})");

    public static Optional<Cursor> parse(String text) {
        return Optional.of(FORM.matcher(text))
                .filter(Matcher::matches)
                .map(parts -> new Cursor(
                        Instant.ofEpochMilli(Long.parseLong(parts.group(1))), Long.parseLong(parts.group(2))));
    }

    @Override
    public String toString() {
        return time.toEpochMilli() + "_" + id;
    }
}
