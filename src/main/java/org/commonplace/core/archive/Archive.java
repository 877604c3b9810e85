package org.commonplace.core.archive;

import static org.commonplace.core.i18n.Message.msg;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.Texts;

/** The files of one export, which may be several zips and loose files. No name from a zip is ever used as a path on disk. */
@ExtensionApi
public final class Archive {
    public static final int MAX_FILES = 1_000_000;

    private static final int MAX_PATH_LENGTH = 1_024;
    /** Limits the memory that the names take. */
    private static final long MAX_NAME_CHARACTERS = 64L << 20;

    private static final Pattern LEAVES_THE_FOLDER = Pattern.compile("^/|^[A-Za-z]:/|(^|/)\\.\\.(/|$)");
    private static final Pattern SYSTEM_FILE =
            Pattern.compile("(?i)(^|/)(__MACOSX/|\\._|(\\.DS_Store|Thumbs\\.db|desktop\\.ini)$)");

    private final List<ArchiveFile> files = new ArrayList<>();
    private final List<ArchiveFile> unsafe = new ArrayList<>();
    private final Map<String, String> folders = new HashMap<>();
    private final int maxFiles;
    private long nameCharacters;

    /** An uploaded file, with the name that it had on the member's device. */
    @Internal
    public record Part(String name, Path file) {}

    private Archive(int maxFiles) {
        this.maxFiles = maxFiles;
    }

    @Internal
    public static Archive open(List<Part> parts) {
        return open(parts, MAX_FILES);
    }

    static Archive open(List<Part> parts, int maxFiles) {
        Archive archive = new Archive(maxFiles);
        parts.forEach(archive::add);
        archive.files.sort(Comparator.comparing(ArchiveFile::folder).thenComparing(ArchiveFile::name));
        return archive;
    }

    @Internal
    public static boolean isZip(byte[] head) {
        return head.length >= 4 && head[0] == 'P' && head[1] == 'K' && (head[2] == 3 || head[2] == 5);
    }

    @Internal
    public static boolean isGzip(byte[] head) {
        return head.length >= 2 && head[0] == 0x1F && head[1] == (byte) 0x8B;
    }

    private void add(Part part) {
        ArchiveFile whole = new ArchiveFile(part.file(), normalise(part.name()));
        if (!isZip(whole.head())) {
            files.add(whole);
            return;
        }
        try {
            ZipDirectory.read(part.file(), header -> add(part, header));
        } catch (ZipException | EOFException e) {
            throw new Refusal.Malformed(
                    msg("The zip {file} is cut short or damaged. Download it again", part.name()), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(Part part, ZipDirectory.Header header) {
        String path = normalise(Texts.excerpt(header.name(), MAX_PATH_LENGTH))
                .replace('\\', '/')
                .replaceFirst("^(\\./)+", "");
        if (path.endsWith("/") || SYSTEM_FILE.matcher(path).find()) {
            return;
        }
        int slash = path.lastIndexOf('/') + 1;
        String folder = folders.computeIfAbsent(path.substring(0, slash), known -> {
            nameCharacters += known.length();
            return known;
        });
        ArchiveFile file = new ArchiveFile(part.file(), folder, path.substring(slash), header);
        if (file.isEncrypted()) {
            throw new Refusal.Malformed(
                    msg("The zip {file} has a password. Unpack it, and zip it again without one", part.name()));
        }
        (LEAVES_THE_FOLDER.matcher(path).find() ? unsafe : files).add(file);
        nameCharacters += file.name().length();
        if (files.size() + unsafe.size() > maxFiles || nameCharacters > MAX_NAME_CHARACTERS) {
            throw new Refusal.TooLarge(msg(
                    "An import cannot have more than {limit} files, and fewer if their names are very long", maxFiles));
        }
    }

    /** macOS stores an accent in a name as a separate character. */
    private static String normalise(String name) {
        return Normalizer.normalize(Texts.printable(name), Normalizer.Form.NFC);
    }

    /** Returns the files by folder and name, so the order does not depend on how they were zipped. */
    public List<ArchiveFile> files() {
        return Collections.unmodifiableList(files);
    }

    public Stream<ArchiveFile> withExtension(String extension) {
        return files.stream().filter(file -> file.extension().equals(extension));
    }

    /** Returns the files that may have this format: a few files of any name, or else those with the extension. */
    public Stream<ArchiveFile> candidates(String extension) {
        return files.size() <= 5 ? files.stream() : withExtension(extension);
    }

    /** Returns the files that are directly in a folder, which is written as {@link ArchiveFile#folder} gives it. */
    public List<ArchiveFile> filesIn(String folder) {
        return files.subList(firstFrom(folder), firstFrom(folder + "\0"));
    }

    private int firstFrom(String folder) {
        int low = 0;
        for (int high = files.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (files.get(middle).folder().compareTo(folder) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns the files whose names lead out of the archive's folder. They are not among {@link #files}. */
    @Internal
    public List<ArchiveFile> unsafeFiles() {
        return Collections.unmodifiableList(unsafe);
    }
}
