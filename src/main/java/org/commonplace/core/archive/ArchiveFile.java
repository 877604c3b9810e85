package org.commonplace.core.archive;

import static org.commonplace.core.i18n.Message.msg;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.CharsetDetector;

/** A file in an {@link Archive}. It has few fields, because an archive can have a million files. */
@ExtensionApi
public final class ArchiveFile {
    private static final int HEAD_BYTES = 64 * 1024;
    private static final short NOT_IN_A_ZIP = -1;
    private static final short ENCRYPTED = -2;

    private final Path container;
    private final String folder;
    private final String name;
    private final long offset;
    private final long size;
    private final int crc;
    private final int dosTime;
    private final short method;
    private boolean used;

    ArchiveFile(Path zip, String folder, String name, ZipDirectory.Header header) {
        container = zip;
        this.folder = folder;
        this.name = name;
        offset = header.offset();
        size = header.size();
        crc = header.crc();
        dosTime = header.dosTime();
        method = (header.flags() & 1) == 0 ? (short) (header.method() & 0x7FFF) : ENCRYPTED;
    }

    /** Represents a file that is not in a zip. */
    ArchiveFile(Path file, String name) {
        container = file;
        folder = "";
        this.name = name;
        offset = 0;
        size = file.toFile().length();
        crc = 0;
        dosTime = 0;
        method = NOT_IN_A_ZIP;
    }

    /** Returns the path of its folder with a slash at the end, or an empty string at the top. */
    public String folder() {
        return folder;
    }

    /** Returns the last part of {@link #folder}, without a slash. */
    public String folderName() {
        return folder.isEmpty()
                ? ""
                : folder.substring(folder.lastIndexOf('/', folder.length() - 2) + 1, folder.length() - 1);
    }

    public String name() {
        return name;
    }

    public String path() {
        return folder + name;
    }

    /** Returns the extension in lower case, without the dot. */
    public String extension() {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    public long size() {
        return size;
    }

    /** A zip's times have no zone, and are read as UTC. */
    public Optional<Instant> modified() {
        try {
            return Optional.of(LocalDateTime.of(
                            1980 + (dosTime >>> 25),
                            (dosTime >> 21) & 15,
                            (dosTime >> 16) & 31,
                            (dosTime >> 11) & 31,
                            (dosTime >> 5) & 63,
                            (dosTime & 31) * 2)
                    .toInstant(ZoneOffset.UTC));
        } catch (DateTimeException none) {
            return Optional.empty();
        }
    }

    /** Returns the size and the CRC, which are equal for copies of one file. A file in a zip is not read for it. */
    public String fingerprint() {
        return size + "-" + Integer.toHexString(method != NOT_IN_A_ZIP ? crc : Disk.call(this::computeCrc));
    }

    private int computeCrc() throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(open(), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return (int) in.getChecksum().getValue();
        }
    }

    /** Records that the import's report accounts for this file, so that it is not listed as left over. */
    public ArchiveFile markUsed() {
        used = true;
        return this;
    }

    public boolean isUsed() {
        return used;
    }

    /** Returns the first bytes, from which a format is recognised. They are empty if the file cannot be read. */
    public byte[] head() {
        try (InputStream in = open()) {
            return in.readNBytes(HEAD_BYTES);
        } catch (Refusal | IOException unreadable) {
            return new byte[0];
        }
    }

    public String headText() {
        byte[] head = head();
        return new String(head, CharsetDetector.guess(head));
    }

    boolean isEncrypted() {
        return method == ENCRYPTED;
    }

    /** The stream throws a {@link Refusal} if the data is damaged, and never gives more than {@link #size} bytes. */
    public InputStream open() throws IOException {
        if (method == NOT_IN_A_ZIP) {
            return Files.newInputStream(container);
        }
        if (method != ZipEntry.STORED && method != ZipEntry.DEFLATED) {
            throw new Refusal.Malformed(msg(
                    "{file} is encrypted, or compressed in a way that this site cannot read. Upload the original zip",
                    name));
        }
        FileChannel file = FileChannel.open(container);
        try {
            ZipDirectory.seekData(file, offset);
        } catch (ZipException | EOFException e) {
            file.close();
            throw ZipEntryStream.damaged(name, e);
        }
        return new ZipEntryStream(Channels.newInputStream(file), method == ZipEntry.DEFLATED, name, size, crc);
    }
}
