package org.commonplace.core.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.testing.SampleExport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
    private static final byte[] ZIP = new SampleExport()
            .with("a/one.txt", "One. ".repeat(50))
            .with("two.txt", "Two")
            .zip();

    @TempDir
    Path directory;

    @Test
    void partsAreMergedWithoutWhatSystemsAdd() {
        Archive archive = SampleExport.open(
                directory,
                new SampleExport()
                        .with("b/Cafe\u0301.jpg", "1")
                        .with("__MACOSX/b/._x.jpg", "2")
                        .with("b/.DS_Store", "3")
                        .with("b/", "")
                        .zip(),
                new SampleExport()
                        .with("b\\a.jpg", "4")
                        .with("./b/c/d.jpg", "5")
                        .zip(),
                "loose".getBytes(UTF_8));

        assertThat(archive.files())
                .extracting(ArchiveFile::path)
                .containsExactly("export2", "b/Café.jpg", "b/a.jpg", "b/c/d.jpg");
        assertThat(archive.filesIn("b/")).extracting(ArchiveFile::headText).containsExactly("1", "4");
        assertThat(new ArchiveIndex(archive).find("/c/d.jpg").orElseThrow().folderName())
                .isEqualTo("c");
        assertThat(new ArchiveIndex(archive).find("x/d.jpg")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "IBM437", "windows-1252"})
    void aNameIsReadWhateverItsEncoding(String encoding) {
        assertThat(ZipDirectory.decodeName("Hähnchen métadonnées".getBytes(Charset.forName(encoding))))
                .isEqualTo("Hähnchen métadonnées");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a.jpg", "b/../../a.jpg", "/etc/a.jpg", "C:\\a.jpg", "..\\a.jpg"})
    void aNameThatLeavesTheFolderIsSetAside(String name) {
        Archive archive = SampleExport.open(
                directory,
                new SampleExport().with(name, "1").with("a..b.jpg", "2").zip());

        assertThat(archive.files()).extracting(ArchiveFile::path).containsExactly("a..b.jpg");
        assertThat(archive.unsafeFiles()).hasSize(1);
    }

    @Test
    void aZipWithMoreFilesThanItsOlderFormatCountsIsReadUpToTheLimit() throws IOException {
        SampleExport export = new SampleExport();
        IntStream.range(0, 66_000).forEach(i -> export.with("f" + i, ""));
        List<Archive.Part> parts =
                List.of(new Archive.Part("many.zip", Files.write(directory.resolve("many.zip"), export.zip())));

        assertThat(Archive.open(parts, 66_000).files()).hasSize(66_000);
        assertThatThrownBy(() -> Archive.open(parts, 65_999))
                .isInstanceOf(Refusal.TooLarge.class)
                .hasMessageContaining("65,999 files");
    }

    @Test
    void aZipThatIsCutShortIsRefusedByName() {
        for (int length = 4; length < ZIP.length; length += 7) {
            byte[] start = Arrays.copyOf(ZIP, length);
            assertThatThrownBy(() -> SampleExport.open(directory, start)).hasMessageContaining("export0 is cut short");
        }
    }

    @Test
    void aFileNeverUnpacksPastTheSizeThatItsZipGives() {
        byte[] zip = ZIP.clone();
        zip[new String(zip, ISO_8859_1).indexOf("PK\1\2") + 24] = 10;

        assertThatThrownBy(() ->
                        read(SampleExport.open(directory, zip).filesIn("a/").get(0)))
                .hasMessageContaining("one.txt unpacks to more");
    }

    @Test
    void aZipWithAPasswordIsRefused() {
        byte[] zip = ZIP.clone();
        zip[new String(zip, ISO_8859_1).indexOf("PK\1\2") + 8] |= 1;

        assertThatThrownBy(() -> SampleExport.open(directory, zip)).hasMessageContaining("has a password");
    }

    @Test
    void damageAnywhereGivesTheRightContentOrARefusal() {
        Random dice = new Random(5);
        int refused = 0;
        for (int round = 0; round < 500; round++) {
            byte[] zip = ZIP.clone();
            zip[4 + dice.nextInt(zip.length - 4)] = (byte) dice.nextInt(256);
            try {
                assertThat(SampleExport.open(directory, zip).files().stream()
                                .map(ArchiveTest::read)
                                .toList())
                        .isSubsetOf("One. ".repeat(50), "Two", "");
            } catch (Refusal expected) {
                refused++;
            }
        }
        assertThat(refused).isBetween(50, 450);
    }

    private static String read(ArchiveFile file) {
        return Disk.call(() -> {
            try (InputStream in = file.open()) {
                return new String(in.readAllBytes(), UTF_8);
            }
        });
    }
}
