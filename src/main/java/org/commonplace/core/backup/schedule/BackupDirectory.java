package org.commonplace.core.backup.schedule;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonplace.core.Disk;

/** The directory of scheduled backups. Each is a folder that is named after its time, and has that name only when it is complete. */
public record BackupDirectory(Path path) {
    static final String PART = ".part";

    private static final DateTimeFormatter NAME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH-mm-ss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final Pattern POOL_FILE =
            Pattern.compile("\\.\\./" + MediaPool.FOLDER + "/" + MediaPool.FILE + "(\\.age)?(\\.part)?");

    public record Item(String name, Instant createdAt, boolean encrypted) {}

    /** Lists the complete backups, newest first. */
    public List<Item> list() {
        return Disk.list(path).stream()
                .flatMap(folder -> timeOf(nameOf(folder))
                        .map(time -> new Item(nameOf(folder), time, ScheduledBackup.isEncrypted(folder)))
                        .stream())
                .sorted(Comparator.comparing(Item::createdAt).reversed())
                .toList();
    }

    /** Whether a backup is being made, or was when the server stopped. */
    public boolean hasUnfinished() {
        return !unfinished().isEmpty();
    }

    private List<Path> unfinished() {
        return Disk.list(path).stream()
                .filter(folder -> nameOf(folder).endsWith(PART)
                        && timeOf(nameOf(folder).replace(PART, "")).isPresent())
                .toList();
    }

    void deleteUnfinished() {
        unfinished().forEach(Disk::delete);
    }

    /** Returns the name for a new backup, which is a second later if that time is taken. */
    String newName(Instant now) {
        return Files.exists(path.resolve(NAME.format(now))) ? newName(now.plusSeconds(1)) : NAME.format(now);
    }

    /** Keeps the named backup and the newest others, and deletes the media files that none of them lists. */
    void prune(String newest, int kept) throws IOException {
        for (Item old : list().stream()
                .filter(item -> !item.name().equals(newest))
                .skip(kept - 1L)
                .toList()) {
            // The rename keeps a half-deleted backup from looking complete.
            Disk.delete(Files.move(path.resolve(old.name()), path.resolve(old.name() + PART)));
        }
        Set<String> listed = new HashSet<>();
        for (Item item : list()) {
            listed.addAll(ChecksumList.read(path.resolve(item.name())).keySet());
        }
        for (Path pool : Disk.list(path)) {
            if (nameOf(pool).matches(MediaPool.FOLDER)) {
                deleteUnlisted(pool, "../" + nameOf(pool), listed);
            }
        }
    }

    private static void deleteUnlisted(Path file, String listedAs, Set<String> listed) throws IOException {
        List<Path> children = Disk.list(file);
        for (Path child : children) {
            deleteUnlisted(child, listedAs + "/" + nameOf(child), listed);
        }
        boolean isUnused = Files.isDirectory(file)
                ? !Files.isSymbolicLink(file) && Disk.list(file).isEmpty()
                : POOL_FILE.matcher(listedAs).matches() && !listed.contains(listedAs);
        if (isUnused) {
            Files.delete(file);
        }
    }

    private static Optional<Instant> timeOf(String name) {
        try {
            return Optional.of(NAME.parse(name, Instant::from));
        } catch (DateTimeException otherFile) {
            return Optional.empty();
        }
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
