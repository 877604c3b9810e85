package org.commonplace.core.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/**
 * What a backup holds, once the checksum of every file in it has been verified.
 *
 * @param missing the media files that the site had lost when the backup was made
 * @param damaged the media files of a scheduled backup that have been changed or deleted since
 */
public record BackupSummary(long members, long entries, long files, List<String> missing, List<String> damaged) {
    public static BackupSummary verify(Path file) throws IOException {
        BackupChecker checker = new BackupChecker();
        try (BackupArchiveReader archive = BackupArchiveReader.open(file)) {
            archive.readAll(checker);
        }
        return checker.finish(0);
    }

    /** For a zip that can only be read from start to end, and that may have some of its media files outside. */
    public static BackupSummary verify(InputStream in, long filesOutside) throws IOException {
        BackupChecker checker = new BackupChecker();
        ZipInputStream zip = new ZipInputStream(new BufferedInputStream(in, 1 << 16), UTF_8);
        try {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                checker.read(entry.getName(), zip);
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw BackupArchiveReader.damaged("its zip cannot be unpacked");
        }
        // An encrypted file is authenticated only as far as it is read.
        in.transferTo(OutputStream.nullOutputStream());
        return checker.finish(filesOutside);
    }

    public BackupSummary withDamaged(List<String> names) {
        return new BackupSummary(members, entries, files, missing, names);
    }
}
