package org.commonplace.core.discussion;

import org.commonplace.annotation.ExtensionApi;

/** An entry's like and comment counts as one viewer sees them, and whether that viewer has liked it. */
@ExtensionApi
public record Tally(long likes, long comments, boolean liked) {}
