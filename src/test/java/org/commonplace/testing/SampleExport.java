package org.commonplace.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.commonplace.core.Disk;

/** A small WordPress export with one of each kind of trouble. */
public final class SampleExport {
    private SampleExport() {}

    /** For a blog of its own each time, whose pictures are on the mock. */
    public static Path write(Path directory, MockSite oldBlog) {
        String picture = oldBlog.serve("/uploads/loaf.jpg", "image/jpeg", Pixels.jpeg(80, 60));
        return Disk.call(() -> Files.writeString(
                directory.resolve("export.xml"),
                Files.readString(Path.of("src/test/resources/wordpress/sample.xml"))
                        .replace("{home}", picture.replace("/uploads/loaf.jpg", ""))
                        .replace("{run}", run(directory))));
    }

    /** The number that sets this blog's author, ids and addresses apart. */
    public static String run(Path directory) {
        return String.valueOf(directory.hashCode() >>> 1);
    }
}
