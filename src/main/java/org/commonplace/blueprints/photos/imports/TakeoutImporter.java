package org.commonplace.blueprints.photos.imports;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.photos.model.AlbumOrder;
import org.commonplace.blueprints.photos.model.PhotoImportService;
import org.commonplace.core.archive.Archive;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.imports.Candidate;
import org.commonplace.core.imports.ImportRun;
import org.commonplace.web.feature.ImporterBinding;

/** Imports Google Photos from a Google Takeout, which may be in many zips. */
@ImporterBinding
@ApplicationScoped
public class TakeoutImporter extends PhotoLibraryImporter {
    static final String NAME = "takeout";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String product() {
        return "Google Photos";
    }

    @Override
    public boolean recognises(Archive archive) {
        return TakeoutLibrary.isOne(archive);
    }

    @Override
    public void read(Archive archive, ImportRun run) {
        List<TakeoutLibrary.Section> sections = TakeoutLibrary.read(archive);
        boolean isIncomplete = sections.stream()
                .flatMap(section -> section.skipped().stream())
                .anyMatch(skipped -> skipped.reason().equals(TakeoutFolder.FILE_MISSING));
        for (TakeoutLibrary.Section section : sections) {
            section.skipped().forEach(skipped -> run.skip(skipped.label(), skipped.reason()));
            Optional<String> albumSource = section.album().map(album -> "takeout album " + section.folderName());
            section.album().ifPresent(album -> takeAlbum(section, album, albumSource.orElseThrow(), run));
            section.photos().forEach(photo -> takePhoto(section, photo, albumSource, isIncomplete, run));
        }
    }

    private void takeAlbum(
            TakeoutLibrary.Section section, TakeoutFolder.AlbumData album, String source, ImportRun run) {
        String label = run.translate(msg("Album “{title}”", album.title()));
        if (section.photos().isEmpty()) {
            run.skip(label, msg("it has no photos, or only photos that are in another album"));
            return;
        }
        Optional<Instant> latest = section.photos().stream()
                .flatMap(photo -> photo.sidecar().takenAt().stream())
                .max(Comparator.naturalOrder());
        List<Message> notes = album.hasExtras() ? List.of(msg("Left out its comments, texts and maps")) : List.of();
        photos.takeAlbum(
                run,
                new Candidate("album", label, Visibility.PUBLIC, false, notes),
                new PhotoImportService.ForeignAlbum(
                        source,
                        album.title(),
                        album.description(),
                        List.of(),
                        latest.or(album::date),
                        AlbumOrder.OLDEST));
    }

    private void takePhoto(
            TakeoutLibrary.Section section,
            TakeoutLibrary.Photo photo,
            Optional<String> albumSource,
            boolean isIncomplete,
            ImportRun run) {
        ArchiveFile file = photo.file();
        String label = section.folderName().isEmpty() ? file.name() : section.folderName() + "/" + file.name();
        if (file.size() == 0) {
            run.fail(label, msg("The file is empty"));
            return;
        }
        TakeoutSidecar sidecar = photo.sidecar();
        List<Message> notes = new ArrayList<>(sidecar.notes());
        photo.otherAlbums()
                .forEach(title ->
                        notes.add(msg("It was also in the album “{title}”, but a photo here is in one album", title)));
        if (sidecar.isHidden()) {
            notes.add(msg("It was archived or locked, and is private"));
        } else if (!sidecar.exists()) {
            notes.add(
                    isIncomplete
                            ? msg("Its details may be in another zip. It is private, because it may have been archived")
                            : msg("The export has no details of it, such as its caption or whether it was archived"));
        }
        boolean isPrivate = sidecar.isHidden() || (isIncomplete && !sidecar.exists());
        photos.takePhoto(
                run,
                new Candidate(nounOf(file), label, isPrivate ? Visibility.PRIVATE : Visibility.PUBLIC, false, notes),
                new PhotoImportService.ForeignPhoto(
                        "takeout " + photo.identity(),
                        file,
                        sidecar.caption(),
                        List.of(),
                        sidecar.takenAt(),
                        section.roughDate(),
                        albumSource,
                        false));
    }
}
