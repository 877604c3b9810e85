package org.commonplace.core.entry;

/** Follows from an entry's publishing time and the clock, so a scheduled entry needs no job to appear. */
public enum Status {
    PUBLISHED,
    DRAFT,
    SCHEDULED
}
