package org.commonplace.blueprints.photos.imports;

import static java.util.stream.Collectors.toSet;
import static org.commonplace.core.i18n.Message.msg;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.archive.JsonFile;
import org.commonplace.core.archive.JsonNode;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.picture.Format;

/** Pairs the pictures and videos of one Takeout folder with their sidecars. The folder's files may come from several zips. */
final class TakeoutFolder {
    static final Message FILE_MISSING = msg("it describes a file that is not here, and may be in another zip");

    /** The moving part of a live photo lasts a few seconds. A larger video of the same name is a video of its own. */
    private static final long MAX_MOTION_BYTES = 20 << 20;

    private final String name;
    private final List<ArchiveFile> media = new ArrayList<>();
    private final Map<String, ArchiveFile> jsonByName = new LinkedHashMap<>();
    private final Map<String, ArchiveFile> picturesByStem = new HashMap<>();
    private final Map<String, ArchiveFile> videosByStem = new HashMap<>();
    private final List<Copy> copies = new ArrayList<>();
    private final List<Skipped> skipped = new ArrayList<>();
    private final Optional<AlbumData> album;

    record AlbumData(String title, String description, Optional<Instant> date, boolean hasExtras) {}

    record Copy(ArchiveFile file, TakeoutSidecar sidecar) {}

    record Skipped(String label, Message reason) {}

    TakeoutFolder(String name, List<ArchiveFile> files) {
        this.name = name;
        files.forEach(this::index);
        Set<ArchiveFile> replaced = media.stream()
                .flatMap(file -> TakeoutNames.originalOf(file.name()).flatMap(stem -> sameKind(file, stem)).stream())
                .collect(toSet());
        List<Copy> paired = media.stream()
                .map(file -> new Copy(
                        file, sidecarFor(file).map(TakeoutSidecar::read).orElse(TakeoutSidecar.NONE)))
                .toList();
        Optional<JsonNode> metadata = readAlbumMetadata();
        album = albumOf(metadata);
        // An album that a member has called "Bin" has metadata, and Google's own folders have none.
        boolean isGoogles = metadata.isEmpty();
        TakeoutSidecar ofFolder = new TakeoutSidecar(
                Optional.empty(),
                "",
                false,
                isGoogles && TakeoutNames.isTrashFolder(name),
                isGoogles && TakeoutNames.isHiddenFolder(name),
                List.of());
        for (Copy copy : paired) {
            TakeoutSidecar sidecar = copy.sidecar().merge(ofFolder);
            reasonToSkip(copy.file(), sidecar, replaced)
                    .ifPresentOrElse(
                            reason -> skip(copy.file(), reason), () -> copies.add(new Copy(copy.file(), sidecar)));
        }
    }

    String name() {
        return name;
    }

    Optional<AlbumData> album() {
        return album;
    }

    List<Copy> copies() {
        return copies;
    }

    List<Skipped> skipped() {
        return skipped;
    }

    private void index(ArchiveFile file) {
        String stem = TakeoutNames.key(TakeoutNames.withoutExtension(file.name()));
        if (file.extension().equals("json")) {
            if (jsonByName.putIfAbsent(TakeoutNames.key(file.name()), file) != null) {
                file.markUsed();
            }
        } else if (!file.extension().equals("html")) {
            media.add(file.markUsed());
            if (Format.isNamedLikeOne(file.name())) {
                picturesByStem.putIfAbsent(stem, file);
            } else if (PhotoLibraryImporter.isVideo(file)) {
                videosByStem.putIfAbsent(stem, file);
            }
        }
    }

    private Optional<ArchiveFile> sameKind(ArchiveFile file, String stem) {
        return Optional.ofNullable(
                (PhotoLibraryImporter.isVideo(file) ? videosByStem : picturesByStem).get(TakeoutNames.key(stem)));
    }

    private Optional<ArchiveFile> ownSidecar(String fileName) {
        return TakeoutNames.sidecarsOf(fileName)
                .flatMap(candidate -> Stream.ofNullable(jsonByName.get(candidate)))
                .findFirst();
    }

    /** An edited copy and the video of a live photo have no sidecar of their own. The original may be in a zip that is not here. */
    private Optional<ArchiveFile> sidecarFor(ArchiveFile file) {
        String stem = TakeoutNames.withoutSuffix(file.name());
        return ownSidecar(file.name())
                .or(() -> sameKind(file, stem).flatMap(original -> ownSidecar(original.name())))
                .or(() -> ownSidecar(stem + "." + file.extension()))
                .or(() -> stillOf(file).flatMap(still -> ownSidecar(still.name())));
    }

    /** A Pixel names the two files {@code NAME.MP} and {@code NAME.MP.jpg}. */
    private Optional<ArchiveFile> stillOf(ArchiveFile video) {
        return Stream.of(video.name(), TakeoutNames.withoutExtension(video.name()))
                .filter(stem ->
                        PhotoLibraryImporter.isVideo(video) || video.extension().matches("mp(~\\d)?"))
                .flatMap(stem -> Stream.ofNullable(picturesByStem.get(TakeoutNames.key(stem))))
                .findFirst();
    }

    private Optional<Message> reasonToSkip(ArchiveFile file, TakeoutSidecar sidecar, Set<ArchiveFile> replaced) {
        if (sidecar.isTrashed()) {
            return Optional.of(msg("it was in the bin"));
        }
        if (replaced.contains(file)) {
            return Optional.of(msg("its edited version is imported instead"));
        }
        if (file.size() <= MAX_MOTION_BYTES
                && stillOf(file)
                        .filter(still -> ownSidecar(file.name()).isEmpty()
                                || ownSidecar(file.name()).equals(ownSidecar(still.name())))
                        .isPresent()) {
            return Optional.of(msg("the moving part of a live photo, whose still picture is imported"));
        }
        return Format.isNamedLikeOne(file.name()) || PhotoLibraryImporter.isVideo(file)
                ? Optional.empty()
                : Optional.of(msg("this site cannot show files of this format"));
    }

    private void skip(ArchiveFile file, Message reason) {
        skipped.add(new Skipped(name + "/" + file.name(), reason));
    }

    /** The file's name is translated, so it is known by being no picture's sidecar. A sidecar whose picture is missing is reported. */
    private Optional<JsonNode> readAlbumMetadata() {
        Optional<JsonNode> found = Optional.empty();
        for (ArchiveFile file :
                jsonByName.values().stream().filter(json -> !json.isUsed()).toList()) {
            try {
                JsonNode json = JsonFile.read(file);
                if (!json.get("photoTakenTime").isEmpty()) {
                    skip(file.markUsed(), FILE_MISSING);
                } else if (found.isEmpty()
                        && !json.get("albumData", "title", "date", "access").isEmpty()) {
                    found = Optional.of(json.get("albumData").isEmpty() ? json : json.get("albumData"));
                    file.markUsed();
                }
            } catch (Refusal unreadable) {
                skip(file.markUsed(), unreadable.text());
            }
        }
        return found;
    }

    /** Without metadata, a folder with a year in its name is taken for that year's, in a language that is not known here. */
    private Optional<AlbumData> albumOf(Optional<JsonNode> metadata) {
        boolean isAlbum = metadata.isPresent()
                ? !TakeoutNames.isDateFolder(name)
                        || (name.matches("\\d{4}")
                                && !metadata.get().get("access").isEmpty())
                : !media.isEmpty()
                        && !name.isEmpty()
                        && TakeoutNames.yearIn(name).isEmpty()
                        && !TakeoutNames.isTrashFolder(name)
                        && !TakeoutNames.isHiddenFolder(name)
                        && !name.startsWith("Google");
        JsonNode json = metadata.orElse(JsonNode.MISSING);
        return Optional.of(new AlbumData(
                        json.text("title").isEmpty() ? name : json.text("title"),
                        json.text("description"),
                        json.get("date").get("timestamp").time(),
                        !json.get("enrichments", "sharedAlbumComments").isEmpty()))
                .filter(data -> isAlbum);
    }
}
