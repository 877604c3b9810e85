package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.commonplace.core.Disk;
import org.commonplace.core.archive.Archive;

/** Builds an export as a zip in memory. */
public final class SampleExport {
    private static final AtomicInteger PICTURES = new AtomicInteger();

    private final Map<String, byte[]> files = new LinkedHashMap<>();

    /** Returns a small picture that differs from every other one. */
    public static byte[] picture() {
        return SampleMetadata.withSegment(
                SampleImages.jpeg(24, 16),
                0xFE,
                SampleMetadata.ascii(Site.unique("picture " + PICTURES.incrementAndGet())));
    }

    /** Lets JSON be written with single quotes. */
    public static String json(String text, Object... values) {
        return String.format(Locale.ROOT, text.replace('\'', '"'), values);
    }

    public static String sidecar(long takenAt, String more) {
        return json("{'title': 'x', 'photoTakenTime': {'timestamp': '%d'}" + more + "}", takenAt);
    }

    public static SampleExport takeout(int photos) {
        SampleExport export = new SampleExport();
        for (int i = 0; i < photos; i++) {
            export.with("Takeout/Google Photos/Photos from 2020/" + i + ".jpg", picture())
                    .with("Takeout/Google Photos/Photos from 2020/" + i + ".jpg.json", sidecar(1_600_000_000 + i, ""));
        }
        return export;
    }

    /** Returns a Ghost export with one published post from 2020. */
    public static byte[] ghost(String title) {
        return Json.createObjectBuilder(Map.of(
                        "data",
                        Map.of(
                                "posts",
                                List.of(Map.of(
                                        "uuid",
                                        UUID.randomUUID().toString(),
                                        "title",
                                        title,
                                        "status",
                                        "published",
                                        "published_at",
                                        "2020-01-01",
                                        "html",
                                        "<p>1</p>")))))
                .build()
                .toString()
                .getBytes(UTF_8);
    }

    public static byte[] gzip(String text) {
        return Disk.call(() -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
                out.write(text.getBytes(UTF_8));
            }
            return bytes.toByteArray();
        });
    }

    /** Opens the files as the parts of one export, each under the name {@code export} with its index. */
    public static Archive open(Path directory, byte[]... parts) {
        return Archive.open(IntStream.range(0, parts.length)
                .mapToObj(i -> new Archive.Part(
                        "export" + i,
                        Disk.call(() -> Files.write(Files.createTempFile(directory, "part", ""), parts[i]))))
                .toList());
    }

    public SampleExport with(String name, String text) {
        return with(name, text.getBytes(UTF_8));
    }

    public SampleExport with(String name, byte[] content) {
        files.put(name, content);
        return this;
    }

    public byte[] zip() {
        return Zips.write(files);
    }

    /** Writes the files unpacked. */
    public Path writeTo(Path folder) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        return folder;
    }
}
