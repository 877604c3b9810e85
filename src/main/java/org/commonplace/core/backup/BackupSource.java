package org.commonplace.core.backup;

import java.io.IOException;
import java.io.OutputStream;

/** A backup on the operator's disk, in any of its forms. Reading it needs no running site. */
public interface BackupSource {
    /** Reads all of it. Damage causes an exception, unless it is confined to media files that can be left out. */
    BackupSummary verify() throws IOException;

    /** Writes the unencrypted zip that a site restores, without the damaged files that {@link #verify} has found. */
    void writeZip(OutputStream out) throws IOException;
}
