package org.commonplace.core.imports;

/** The names are stored in the database. */
public enum ImportState {
    /** The job is making the preview. */
    READING,
    /** The preview waits for the member's confirmation. */
    READY,
    RUNNING,
    /** The disk is full. The member can continue when there is room. */
    PAUSED,
    DONE,
    FAILED,
    UNDOING,
    UNDONE;

    /** Whether a job is working on the import. */
    public boolean isActive() {
        return this == READING || this == RUNNING || this == UNDOING;
    }

    boolean needsFiles() {
        return this == READING || this == READY || this == RUNNING || this == PAUSED;
    }
}
