package org.commonplace.cli.client;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.commonplace.core.Refusal;

/** Sends an export to the site. A folder goes as several zips, one after the other, so that it needs little temporary space. */
final class ExportUploader {
    private static final String UPLOADS = "imports/uploads";
    private static final long MIN_ZIP_BYTES = 256 << 20;
    /** The site takes at most 100 unfinished uploads. */
    private static final int MAX_ZIPS = 50;

    private final SiteClient site;
    private final Terminal terminal;
    private final List<String> uploads = new ArrayList<>();

    ExportUploader(SiteClient site, Terminal terminal) {
        this.site = site;
        this.terminal = terminal;
    }

    /** Passes the uploads' UUIDs to the function, and discards the uploads if anything fails. */
    <T> T upload(List<Path> paths, Function<List<String>, T> use) throws IOException {
        try {
            for (Path path : paths) {
                if (Files.isDirectory(path)) {
                    sendFolder(path.toRealPath());
                } else {
                    send(path, String.valueOf(path.getFileName()));
                }
            }
            return use.apply(uploads);
        } catch (IOException | RuntimeException failure) {
            try {
                uploads.forEach(uuid -> site.delete(UPLOADS + "/" + uuid));
            } catch (CommandFailedException alsoFailed) {
                failure.addSuppressed(alsoFailed);
            }
            throw failure;
        }
    }

    private void send(Path file, String name) throws IOException {
        Files.newInputStream(file).close(); // It fails with the reason if the file cannot be read.
        if (Files.size(file) == 0) {
            throw new Refusal.Invalid("file", name + " is empty");
        }
        terminal.progress("Uploading " + name);
        String uuid = site.post(UPLOADS, Map.of("name", name, "size", Files.size(file)))
                .getString("uuid");
        uploads.add(uuid);
        site.sendParts(UPLOADS + "/" + uuid, file);
    }

    /** The zips in a folder are sent as they are, if it has nothing else. */
    private void sendFolder(Path folder) throws IOException {
        List<Path> files;
        try (Stream<Path> found = Files.walk(folder)) {
            files = found.filter(Files::isRegularFile)
                    .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        }
        if (files.isEmpty()) {
            throw new Refusal.Invalid("file", "There is no file in " + folder);
        }
        if (files.stream().allMatch(file -> String.valueOf(file.getFileName()).matches("(?is)(?!\\d+\\.).*\\.zip"))) {
            for (Path zip : files) {
                send(zip, String.valueOf(zip.getFileName()));
            }
            return;
        }
        long zipBytes = Math.max(
                MIN_ZIP_BYTES,
                files.stream().mapToLong(file -> file.toFile().length()).sum() / MAX_ZIPS);
        for (Iterator<Path> rest = files.iterator(); rest.hasNext(); ) {
            Path zip = Files.createTempFile("commonplace-import", ".zip");
            try {
                writeZip(zip, folder, rest, zipBytes);
                send(zip, String.valueOf(folder.getFileName()));
            } finally {
                Files.deleteIfExists(zip);
            }
        }
    }

    /** The names start with the folder's own, because that may be an album's. */
    private void writeZip(Path zip, Path folder, Iterator<Path> files, long maxBytes) throws IOException {
        terminal.progress("Reading " + folder);
        Path base = requireNonNullElse(folder.getParent(), folder);
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(zip)))) {
            out.setLevel(Deflater.NO_COMPRESSION);
            // The JDK decodes a name by the locale, which may not be UTF-8. A URI keeps its bytes.
            URI baseUri = base.toUri();
            for (long bytes = 0; bytes < maxBytes && files.hasNext(); ) {
                Path file = files.next();
                ZipEntry entry = new ZipEntry(baseUri.relativize(file.toUri()).getPath());
                entry.setTimeLocal(
                        LocalDateTime.ofInstant(Files.getLastModifiedTime(file).toInstant(), ZoneOffset.UTC));
                out.putNextEntry(entry);
                bytes += Files.copy(file, out);
            }
        }
    }
}
