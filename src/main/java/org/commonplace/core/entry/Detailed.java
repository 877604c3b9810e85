package org.commonplace.core.entry;

/** An entry together with its kind's own half. */
public interface Detailed {
    Entry entry();
}
