package org.commonplace.core.backup.schedule;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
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

    /**
     * Keeps the named backup and the newest others, and deletes the media files that none of them lists. An older backup also stays while
     * it has the last copy of a file that the site has lost.
     */
    void prune(String newest, int kept, Set<String> lost) throws IOException {
        List<String> names = new ArrayList<>(list().stream().map(Item::name).toList());
        // A directory that cannot be read looks empty, and then no media file would seem to be needed.
        if (!names.remove(newest)) {
            throw new IOException("The backups in %s cannot be listed".formatted(path));
        }
        names.add(0, newest);
        Set<String> listed = new HashSet<>();
        Set<String> withoutCopy = new HashSet<>(lost);
        for (int age = 0; age < names.size(); age++) {
            Path backup = path.resolve(names.get(age));
            if (age < kept || listsAny(backup, withoutCopy)) {
                ChecksumList.forEach(backup, (file, checksum) -> {
                    listed.add(file);
                    withoutCopy.remove(MediaPool.nameOf(file));
                });
            } else {
                // The rename keeps a half-deleted backup from looking complete.
                Disk.delete(Files.move(backup, path.resolve(names.get(age) + PART)));
            }
        }
        for (Path pool : pools(Disk.list(path))) {
            deleteUnlisted(pool, "../" + nameOf(pool), listed);
        }
    }

    private static boolean listsAny(Path backup, Set<String> mediaNames) throws IOException {
        return !mediaNames.isEmpty()
                && ChecksumList.read(backup).keySet().stream()
                        .map(MediaPool::nameOf)
                        .anyMatch(mediaNames::contains);
    }

    /** Deletes what failed attempts with another key have copied, because it may be what fills the disk. */
    void deleteAbandonedPools(String current) throws IOException {
        List<Path> children = Disk.list(path);
        Set<Path> abandoned = new HashSet<>(pools(children));
        abandoned.remove(path.resolve(current));
        for (Path child : children) {
            if (!abandoned.isEmpty() && timeOf(nameOf(child)).isPresent()) {
                ChecksumList.forEach(
                        child,
                        (file, checksum) -> abandoned.removeIf(pool -> file.startsWith("../" + nameOf(pool) + "/")));
            }
        }
        for (Path pool : abandoned) {
            deleteUnlisted(pool, "../" + nameOf(pool), Set.of());
        }
    }

    private static List<Path> pools(List<Path> children) {
        return children.stream()
                .filter(child -> nameOf(child).matches(MediaPool.FOLDER))
                .toList();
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
