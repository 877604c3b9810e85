package org.commonplace.blueprints.photos.imports;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.commonplace.core.i18n.Message.msg;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.archive.Archive;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.crypto.Secrets;

/** Finds each photo of a Takeout once. Google puts a copy into the folder of its year, and into that of each album. */
final class TakeoutLibrary {
    private static final Pattern PHOTOS_FOLDER =
            Pattern.compile("(?iu)(^|/)Google\\h*(Photos|Fot\\p{L}*|Kuvat|Zdjęcia|Фото|フォト|포토|相册|相簿)/");
    private static final int MAX_FILES_PROBED = 20;

    private TakeoutLibrary() {}

    /** {@code identity} is the same for every copy of the file. */
    record Photo(String identity, ArchiveFile file, TakeoutSidecar sidecar, List<String> otherAlbums) {}

    /** What is imported from one folder. {@code roughDate} is for a photo that has no date. */
    record Section(
            String folderName,
            Optional<TakeoutFolder.AlbumData> album,
            Optional<Instant> roughDate,
            List<Photo> photos,
            List<TakeoutFolder.Skipped> skipped) {}

    private record Placed(TakeoutFolder folder, Photo photo) {}

    static boolean isOne(Archive archive) {
        return archive.files().stream()
                        .map(ArchiveFile::folder)
                        .distinct()
                        .anyMatch(folder -> PHOTOS_FOLDER.matcher(folder).find())
                || archive.withExtension("json").limit(200).anyMatch(TakeoutLibrary::isSidecar);
    }

    /** The smallest albums come first and so get the photos that several have, which leaves the fewest albums empty. */
    static List<Section> read(Archive archive) {
        List<TakeoutFolder> folders = photoFiles(archive)
                .collect(groupingBy(ArchiveFile::folderName, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(folder -> new TakeoutFolder(folder.getKey(), folder.getValue()))
                .sorted(Comparator.comparing(
                        folder -> folder.album().isPresent() ? folder.copies().size() : Integer.MAX_VALUE))
                .toList();
        Map<String, Placed> placed = new LinkedHashMap<>();
        for (TakeoutFolder folder : folders) {
            for (TakeoutFolder.Copy copy : folder.copies()) {
                String identity = identify(copy.file(), placed);
                placed.merge(
                        identity,
                        new Placed(folder, new Photo(identity, copy.file(), copy.sidecar(), List.of())),
                        TakeoutLibrary::mergeCopies);
            }
            folder.copies().clear();
        }
        Map<TakeoutFolder, List<Photo>> photos = placed.values().stream()
                .collect(groupingBy(Placed::folder, Collectors.mapping(Placed::photo, Collectors.toList())));
        return folders.stream()
                .map(folder -> new Section(
                        folder.name(),
                        folder.album(),
                        TakeoutNames.yearIn(folder.name())
                                .or(() -> folder.album().flatMap(TakeoutFolder.AlbumData::date)),
                        photos.getOrDefault(folder, List.of()),
                        folder.skipped()))
                .toList();
    }

    /**
     * Two pictures can share their size and CRC: a PNG has CRCs in it, which leave the zip's only 16 bits to tell them apart. So files with
     * different names count as copies only after their contents are compared.
     */
    private static String identify(ArchiveFile file, Map<String, Placed> placed) {
        if (file.size() == 0) {
            return file.path();
        }
        String fingerprint = file.fingerprint();
        Placed first = placed.get(fingerprint);
        if (first == null || first.photo().file().name().equals(file.name())) {
            return fingerprint;
        }
        String hash = contentHash(file);
        return hash.equals(contentHash(first.photo().file())) ? fingerprint : hash;
    }

    /** A file that cannot be read is nobody's copy, so that it gets its own line in the report. */
    private static String contentHash(ArchiveFile file) {
        try (InputStream in = file.open()) {
            return Secrets.checksum(in);
        } catch (Refusal | IOException unreadable) {
            return file.path();
        }
    }

    /** An album's photo is always in its year's folder too, which is no loss and needs no line. Any other copy gets one. */
    private static Placed mergeCopies(Placed first, Placed copy) {
        Photo photo = first.photo();
        List<String> otherAlbums = photo.otherAlbums();
        if (!copy.folder().equals(first.folder()) && copy.folder().album().isPresent()) {
            otherAlbums = Stream.concat(
                            otherAlbums.stream(), copy.folder().album().map(TakeoutFolder.AlbumData::title).stream())
                    .toList();
        } else if (copy.folder().equals(first.folder())
                || first.folder().album().isEmpty()) {
            copy.folder()
                    .skipped()
                    .add(new TakeoutFolder.Skipped(
                            copy.folder().name() + "/" + copy.photo().file().name(),
                            msg("a second copy of a photo that is imported")));
        }
        return new Placed(
                first.folder(),
                new Photo(
                        photo.identity(),
                        photo.file(),
                        photo.sidecar().merge(copy.photo().sidecar()),
                        otherAlbums));
    }

    /** A Takeout can have other products too, such as Drive. Only the folders beside those with sidecars are read. */
    private static Stream<ArchiveFile> photoFiles(Archive archive) {
        List<String> folders =
                archive.files().stream().map(ArchiveFile::folder).distinct().toList();
        Set<String> parents = folders.stream()
                .filter(folder -> PHOTOS_FOLDER.matcher(folder).find() || hasSidecars(archive, folder))
                .map(folder -> isPhotosFolder(folder) ? folder : parentOf(folder))
                .filter(parent -> !parent.matches("(.*/)?Takeout[^/]*/"))
                .collect(toSet());
        return folders.stream()
                .filter(folder ->
                        parents.contains(parentOf(folder)) || isPhotosFolder(folder) || hasSidecars(archive, folder))
                .flatMap(folder -> archive.filesIn(folder).stream());
    }

    private static boolean isPhotosFolder(String folder) {
        return PHOTOS_FOLDER.matcher(folder).find()
                && !PHOTOS_FOLDER.matcher(parentOf(folder)).find();
    }

    private static boolean hasSidecars(Archive archive, String folder) {
        return archive.filesIn(folder).stream()
                .filter(file -> file.extension().equals("json"))
                .limit(MAX_FILES_PROBED)
                .anyMatch(TakeoutLibrary::isSidecar);
    }

    private static String parentOf(String folder) {
        return folder.replaceFirst("[^/]*/$", "");
    }

    private static boolean isSidecar(ArchiveFile file) {
        return file.headText().contains("\"photoTakenTime\"");
    }
}
