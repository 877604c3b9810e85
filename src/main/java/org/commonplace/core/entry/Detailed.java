package org.commonplace.core.entry;

/** An entry together with the data that is specific to its kind. */
public interface Detailed {
    Entry entry();
}
