package org.commonplace.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.commonplace.core.Disk;

/** Writes a small WordPress export that has one example of each difficult case. */
public final class SampleWordPressExport {
    private SampleWordPressExport() {}

    /** Writes the export of a blog that is unique to this directory, and serves its picture from the mock site. */
    public static Path write(Path directory, MockSite oldBlog) {
        String picture = oldBlog.serve("/uploads/loaf.jpg", "image/jpeg", SampleImages.jpeg(80, 60));
        return Disk.call(() -> Files.writeString(
                directory.resolve("export.xml"),
                Files.readString(Path.of("src/test/resources/wordpress/sample.xml"))
                        .replace("{home}", picture.replace("/uploads/loaf.jpg", ""))
                        .replace("{run}", runId(directory))));
    }

    /** Returns the number that makes this blog's author, ids and addresses unique. */
    public static String runId(Path directory) {
        return String.valueOf(directory.hashCode() >>> 1);
    }
}
