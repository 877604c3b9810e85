package org.commonplace.web.entry;

import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.discussion.Comment;
import org.commonplace.core.discussion.Tally;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.store.Slice;

/** An entry's likes and one page of its comments. */
@ExtensionApi
public record Discussion(Entry entry, Tally tally, Slice<Comment> comments) {}
