package org.commonplace.core.job;

/** Each lane runs one job at a time, beside the other lanes. */
public enum JobLane {
    QUICK,

    /** For jobs that take minutes. */
    SLOW,

    /** For imports and backups, which take hours and must not delay the conversion of videos. */
    LONG,

    /** For jobs that call an address that a member has chosen, and that may never answer. */
    UNRELIABLE
}
