package org.commonplace.core.discussion;

/** An entry's like and comment counts as one viewer sees them, and whether that viewer has liked it. */
public record Tally(long likes, long comments, boolean liked) {}
