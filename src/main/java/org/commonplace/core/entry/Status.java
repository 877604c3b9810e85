package org.commonplace.core.entry;

/** An entry's status. It is derived from the publishing time and the clock, so a scheduled entry becomes visible without a job. */
public enum Status {
    PUBLISHED,
    DRAFT,
    SCHEDULED
}
