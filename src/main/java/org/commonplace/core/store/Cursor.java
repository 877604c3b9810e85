package org.commonplace.core.store;

import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in a list that is ordered by a time or a score and then by id. It stays put while other items arrive. */
public record Cursor(long rank, long id) {
    /** Fourteen digits reach back before the year 1, and fifteen beyond the dates that PostgreSQL has. */
    private static final Pattern FORM = Pattern.compile("(-\\d{1,14}|\\d{1,15})_(\\d{1,18})");

    public Cursor(Instant time, long id) {
        this(time.toEpochMilli(), id);
    }

    public static Optional<Cursor> parse(String text) {
        return Optional.of(FORM.matcher(text))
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
