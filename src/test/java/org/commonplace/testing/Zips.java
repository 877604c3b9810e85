package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.commonplace.core.Disk;

/** Reads and writes zip archives in memory, keeping the order of their files. */
public final class Zips {
    private Zips() {}

    public static Map<String, byte[]> read(byte[] zip) {
        return Disk.call(() -> {
            Map<String, byte[]> files = new LinkedHashMap<>();
            try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
                for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                    files.put(entry.getName(), in.readAllBytes());
                }
            }
            return files;
        });
    }

    /** Returns a copy of the zip in which one text file is changed. The zip's own checksums are valid. */
    public static byte[] edited(byte[] zip, String name, UnaryOperator<String> change) {
        Map<String, byte[]> files = read(zip);
        String before = new String(files.get(name), UTF_8);
        String after = change.apply(before);
        assertThat(after).isNotEqualTo(before);
        files.put(name, after.getBytes(UTF_8));
        return write(files);
    }

    public static byte[] write(Map<String, byte[]> files) {
        return Disk.call(() -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream out = new ZipOutputStream(bytes)) {
                for (Map.Entry<String, byte[]> file : files.entrySet()) {
                    out.putNextEntry(new ZipEntry(file.getKey()));
                    out.write(file.getValue());
                }
            }
            return bytes.toByteArray();
        });
    }
}
