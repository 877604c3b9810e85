package org.commonplace.core.discussion;

/** What one viewer sees of the response to an entry, and whether they are among those who like it. */
public record Tally(long likes, long comments, boolean liked) {}
