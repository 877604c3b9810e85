package org.commonplace.core.digest;

import java.time.Instant;
import java.util.List;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entry;

/**
 * The entries that others published after {@code since} and up to {@code through}, and that the reader may see.
 *
 * @param newest the entries to show, which may be fewer than the total
 */
public record Digest(User reader, Instant since, Instant through, List<Entry> newest, long total) {}
