package org.commonplace.core.backup;

import java.io.IOException;
import java.nio.file.Path;

/** Keeps a backup's media files outside of its zip. */
public interface MediaStore {
    /** Takes the name that the file would have in the zip. Throws {@link java.nio.file.NoSuchFileException} if the site has lost it. */
    void keep(String name, Path file) throws IOException;
}
