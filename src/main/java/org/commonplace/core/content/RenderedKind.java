package org.commonplace.core.content;

import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.entry.Entry;

/** A kind of entry that stores HTML beside its Markdown. Every CDI bean that implements it is discovered. */
@ExtensionApi
public interface RenderedKind {
    String kind();

    /** Replaces the stored HTML with what the present rules make of the text. That is no edit, and it notifies nobody. */
    void renderAgain(Entry locked);
}
