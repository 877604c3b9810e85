package org.commonplace.blueprints.photos.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.commonplace.testing.SampleExport.json;
import static org.commonplace.testing.SampleExport.sidecar;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.commonplace.core.archive.Archive;
import org.commonplace.testing.SampleExport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TakeoutLibraryTest {
    private static final String ROOT = "Takeout/Google Fotos/";
    private static final String YEAR = ROOT + "Fotos von 2020/";

    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource({
        "IMG.jpg, IMG.jpg.json",
        "IMG.JPG, IMG.jpg.supplemental-metadata.json",
        "IMG.jpg, IMG.json",
        "IMG(1).jpg, IMG.jpg(1).json",
        "IMG(1).jpg, IMG(1).jpg.json",
        "IMG(12).jpg, IMG.jpg.supplemental-metadata(12).json",
        "PXL_20231006_063000139.PORTRAIT.jpg, PXL_20231006_063000139.PORTRAIT.jpg.supplement.json",
        "Screenshot_20190919-053857_Camera_Gallery.jpg, Screenshot_20190919-053857_Camera_Gallery.jpg..json",
        "Screenshot_20190919-053857_Camera_Gallery_Editor_2.jpg, Screenshot_20190919-053857_Camera_Gallery_Edit.json",
        "Screenshot_20190919-053857_Camera_Gallery_Edito(1).jpg, Screenshot_20190919-053857_Camera_Gallery_Edit(1).json",
        "IMG-bearbeitet.jpg, IMG.jpg.json",
        "IMG-modifié(1).jpg, IMG.jpg(1).json",
        "IMG-unknownword.jpg, IMG.jpg.json"
    })
    void aPictureFindsItsSidecarInAnotherZip(String picture, String name) {
        List<TakeoutLibrary.Section> sections = read(
                new SampleExport().with(YEAR + picture, "1"),
                new SampleExport().with("top/" + YEAR + name, sidecar(7, "")));

        assertThat(photos(sections))
                .singleElement()
                .satisfies(photo -> assertThat(photo.sidecar().takenAt()).contains(Instant.ofEpochSecond(7)));
        assertThat(skipped(sections)).isEmpty();
    }

    @Test
    void twoFilesWithTheSameSizeAndCrcAreBothTaken() {
        SampleExport export = new SampleExport()
                .with(YEAR + "a.png", "f4435c4t")
                .with(YEAR + "b.png", "0cc6b41v")
                .with(YEAR + "c.png", "0cc6b41v");

        assertThat(photos(read(export)))
                .map(photo -> photo.file().name(), photo -> photo.file().fingerprint())
                .containsExactly(tuple("a.png", "8-37c64bc1"), tuple("b.png", "8-37c64bc1"));
    }

    @Test
    void numberedNamesKeepTheirOwnSidecars() {
        SampleExport export = new SampleExport();
        List.of("A.JPG A.JPG.json 1", "A(1).JPG A.JPG(1).json 2", "A_1.JPG A_1.JPG.json 3").stream()
                .map(line -> line.split(" "))
                .forEach(parts -> export.with(YEAR + parts[0], parts[2])
                        .with(YEAR + parts[1], sidecar(Long.parseLong(parts[2]), "")));

        assertThat(photos(read(export.with(YEAR + "A(2).JPG", "4"))))
                .extracting(photo -> photo.file().name() + " "
                        + photo.sidecar().takenAt().map(Instant::getEpochSecond).orElse(0L))
                .containsExactlyInAnyOrder("A.JPG 1", "A(1).JPG 2", "A_1.JPG 3", "A(2).JPG 0");
    }

    @Test
    void aPhotoInItsYearAndInTwoAlbumsIsTakenOnceAndKeepsWhatEachCopyKnew() {
        List<TakeoutLibrary.Section> sections = read(new SampleExport()
                .with(YEAR + "a.jpg", "same")
                .with(YEAR + "a.jpg.json", sidecar(7, ", 'archived': true, 'description': 'Words'"))
                .with(YEAR + "Metadaten.json", json("{'title': 'Fotos von 2020'}"))
                .with(ROOT + "Best_ of/a(1).jpg", "same")
                .with(ROOT + "Best_ of/Metadaten.json", json("{'title': 'Best: of'}"))
                .with(ROOT + "All 2020/a.jpg", "same")
                .with(ROOT + "All 2020/b.jpg", "other")
                .with(ROOT + "All 2020/x.json", json("{'albumData': {'title': 'All'}}")));

        assertThat(sections)
                .extracting(section ->
                        section.album().map(TakeoutFolder.AlbumData::title).orElse("no album") + " "
                                + section.photos().size())
                .containsExactly("Best: of 1", "All 1", "no album 0");
        TakeoutLibrary.Photo photo = photos(sections).get(0);
        assertThat(photo.otherAlbums()).containsExactly("All");
        assertThat(photo.sidecar().caption()).isEqualTo("Words");
        assertThat(photo.sidecar().isHidden()).isTrue();
    }

    @Test
    void whatIsNotTakenHasAReason() {
        SampleExport export = new SampleExport()
                .with(YEAR + "gone.jpg.json", sidecar(1, ""))
                .with(YEAR + "t.jpg.json", sidecar(1, ", 'trashed': true"))
                .with(YEAR + "live.HEIC.json", sidecar(1, ""))
                .with(YEAR + "own.mp4.json", sidecar(1, ""));
        Stream.of(
                        "t.jpg",
                        "e.jpg",
                        "e-edited.jpg",
                        "live.HEIC",
                        "live.MP4",
                        "p.MP",
                        "p.MP.jpg",
                        "own.jpg",
                        "own.mp4",
                        "raw.CR2")
                .forEach(name -> export.with(YEAR + name, name));
        List<TakeoutLibrary.Section> sections =
                read(export.with(ROOT + "Papierkorb/b.jpg", "b").with("Takeout/Drive/scan.jpg", "s"));

        assertThat(photos(sections))
                .extracting(photo -> photo.file().name())
                .containsExactlyInAnyOrder("e-edited.jpg", "live.HEIC", "p.MP.jpg", "own.jpg", "own.mp4");
        assertThat(String.join("\n", skipped(sections)))
                .hasLineCount(7)
                .contains(
                        "t.jpg: it was in the bin",
                        "b.jpg: it was in the bin",
                        "e.jpg: its edited",
                        "live.MP4: the moving part",
                        "p.MP: the moving part",
                        "raw.CR2: this site cannot",
                        "gone.jpg.json: it describes");
    }

    @Test
    void aPhotoThatWasLockedOrWhoseSidecarIsUnreadableIsHidden() {
        assertThat(photos(read(new SampleExport()
                        .with(YEAR + "a.jpg", "a")
                        .with(YEAR + "a.jpg.json", "{\"archived\": tr")
                        .with(YEAR + "b.jpg", "b")
                        .with(YEAR + "b.jpg.json", sidecar(1, ", 'inLockedFolder': true"))
                        .with(ROOT + "Archiv/c.jpg", "c"))))
                .hasSize(3)
                .allMatch(photo -> photo.sidecar().isHidden());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Takeout/", "Takeout 2/", "Unpacked/", ""})
    void theFoldersOfOtherProductsAreNotAlbums(String top) {
        assertThat(photos(read(new SampleExport()
                        .with(top + "Google Photos/print-subscriptions.json", "[]")
                        .with(top + "Google Photos/Trip/a.jpg", "a")
                        .with(top + "Drive/passport.jpg", "b"))))
                .extracting(photo -> photo.file().name())
                .containsExactly("a.jpg");
    }

    private List<TakeoutLibrary.Section> read(SampleExport... parts) {
        Archive archive = SampleExport.open(
                directory, Stream.of(parts).map(SampleExport::zip).toArray(byte[][]::new));
        assertThat(TakeoutLibrary.isOne(archive)).isTrue();
        return TakeoutLibrary.read(archive);
    }

    private static List<TakeoutLibrary.Photo> photos(List<TakeoutLibrary.Section> sections) {
        return sections.stream().flatMap(section -> section.photos().stream()).toList();
    }

    private static List<String> skipped(List<TakeoutLibrary.Section> sections) {
        return sections.stream()
                .flatMap(section -> section.skipped().stream())
                .map(each -> each.label() + ": " + each.reason())
                .toList();
    }
}
