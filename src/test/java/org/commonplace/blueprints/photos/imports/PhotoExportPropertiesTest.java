package org.commonplace.blueprints.photos.imports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.commonplace.core.archive.JsonFile;
import org.commonplace.core.text.TagNames;
import org.commonplace.core.text.Texts;
import org.commonplace.testing.FuzzText;
import org.commonplace.testing.Mutations;
import org.commonplace.testing.SampleExport;
import org.commonplace.testing.TemporaryFolder;

class PhotoExportPropertiesTest {
    @Property(seed = "1")
    void aCaptionComesBackFromInstagramsEncoding(@ForAll Random dice) {
        String caption = FuzzText.of(dice, "word Ã © ß € #tag");

        assertThat(InstagramPost.repairText(new String(caption.getBytes(UTF_8), ISO_8859_1)))
                .isEqualTo(caption);
    }

    @Property(seed = "2")
    void anyInstagramPostHasATitleAndStorableTexts(@ForAll Random dice) {
        String valid = SampleExport.json("""
                {'title': 'At the lake #summer', 'creation_timestamp': 1600000000,
                 'media': [{'uri': 'media/1.jpg', 'title': 'One', 'creation_timestamp': 1600000001}, {'uri': 'b'}]}""");
        InstagramPost post = InstagramPost.of(
                JsonFile.parse("posts", Mutations.ofJson(dice, valid, "word # #tag ` < [ \\ \0 Ã © í \u00A0 \u0080")));

        assertThat(post.title()).isNotBlank().doesNotContain("\n").hasSizeLessThanOrEqualTo(161);
        assertThat(post.caption()).matches(Texts::isStorable);
        assertThat(post.hashtags()).allMatch(TagNames::isValid);
        assertThat(post.uris()).doesNotContain("");
    }

    @Property(seed = "3")
    void aSidecarIsFoundByTheNameThatTakeoutGivesIt(
            @ForAll @IntRange(min = 1, max = 70) int length, @ForAll @IntRange(max = 12) int copy) {
        String base = "a".repeat(length);
        String number = copy == 0 ? "" : "(" + copy + ")";

        for (String stem : List.of(base + ".jpg", base + ".jpg.supplemental-metadata")) {
            assertThat(TakeoutNames.sidecarsOf(base + number + ".JPG"))
                    .contains(stem.substring(0, Math.min(stem.length(), 46)) + number + ".json");
        }
        assertThat(TakeoutNames.originalOf(base + "-edited" + number + ".jpg")).contains(base + number);
    }

    @Property(seed = "4")
    void anyFileNameHasSidecarsAndAShorterOriginal(@ForAll Random dice) {
        String name = FuzzText.of(dice, "IMG . .jpg ( ) (1) - -edited İ 写真の名前");

        assertThat(TakeoutNames.sidecarsOf(name)).isNotEmpty().allMatch(sidecar -> sidecar.endsWith(".json"));
        TakeoutNames.originalOf(name).ifPresent(original -> assertThat(original).hasSizeLessThan(name.length()));
    }

    @Property(seed = "5", tries = 100)
    void aPhotoStaysHiddenWhereverItsSidecarIsCutShort(@ForAll Random dice) {
        String whole = SampleExport.sidecar(1_600_000_000, ", 'description': 'Lake', 'archived': true");
        byte[] zip = new SampleExport()
                .with("1.jpg.json", whole.substring(0, dice.nextInt(whole.length() + 1)))
                .zip();

        TemporaryFolder.use(
                directory -> assertThat(SampleExport.open(directory, zip).files())
                        .map(TakeoutSidecar::read)
                        .singleElement()
                        .matches(TakeoutSidecar::isHidden));
    }

    @Property(seed = "6", tries = 100)
    void eachPictureOfATakeoutIsFoundOnceWhereverItsCopiesAre(@ForAll Random dice) {
        List<String> folders = List.of("Photos from 2020", "Photos from 2021", "Trip", "Party");
        int pictures = 1 + dice.nextInt(6);
        SampleExport export = new SampleExport();
        for (int picture = 0; picture < pictures; picture++) {
            for (int copies = 1 + dice.nextInt(3); copies > 0; copies--) {
                String name = "Takeout/Google Photos/%s/IMG_%s%s.jpg"
                        .formatted(Mutations.oneOf(dice, folders), picture, Mutations.oneOf(dice, List.of("", "(1)")));
                export.with(name, "picture " + picture)
                        .with(name + ".json", Mutations.ofJson(dice, SampleExport.sidecar(1_600_000_000, ""), "word"));
            }
        }

        TemporaryFolder.use(directory -> assertThat(TakeoutLibrary.read(SampleExport.open(directory, export.zip())))
                .flatMap(TakeoutLibrary.Section::photos)
                .map(photo -> photo.file().name().substring(0, "IMG_0".length()))
                .hasSize(pictures)
                .doesNotHaveDuplicates());
    }
}
