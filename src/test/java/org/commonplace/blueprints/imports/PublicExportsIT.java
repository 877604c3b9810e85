package org.commonplace.blueprints.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonplace.core.Disk;
import org.commonplace.testing.ProductionSiteTest;
import org.commonplace.testing.SampleExport;
import org.commonplace.testing.SampleVideos;
import org.commonplace.testing.TestImport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imports real exports that other projects have published for their tests. */
@Tag("once")
@Tag("slow")
class PublicExportsIT extends ProductionSiteTest {
    private static final Path EXPORTS = Path.of(System.getProperty("test.data", "../shared/data"), "exports")
            .toAbsolutePath();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        paprika/My Recipes.paprikarecipes | picture=29, recipe=36
        mealie/paprika.zip                | picture=5, recipe=5
        mealie/mealie.zip                 | picture=3, recipe=3
        mealie/backup.zip                 | recipe=42
        mealie/tandoor.zip                | picture=1, recipe=1
        mealie/nextcloud.zip              | picture=2, recipe=3
        instagram/test_image              | photo=1
        instagram/test_images             | album=1, photo=5
        takeout/Takeout1                  | album=1, photo=7, video=1
        ghost/lexical-only.json           | post=1
        ghost/mobiledoc-only.json         | post=1
        ghost/ghost-export.json           | post=20
        squarespace/sample.xml            | page=2, post=3
        """)
    void everyItemArrives(String name, String counts) throws IOException {
        Path export = EXPORTS.resolve(name);
        assumeTrue(Files.exists(export), "The public test data is not at " + export);
        assumeTrue(SampleVideos.canBeMade() || !counts.contains("video"), "A video needs ffmpeg");

        TestImport done = TestImport.run(
                site.newMember(),
                Map.of("visibility", "private"),
                Files.isDirectory(export) ? zip(export) : Files.readAllBytes(export));

        assertThat(done.lines("failed")).isEmpty();
        assertThat(new TreeMap<>(done.counts())).hasToString("{" + counts + "}");
        assertThat(done.lines("taken")).noneMatch(line -> line.contains("words are missing"));
    }

    private static byte[] zip(Path folder) throws IOException {
        SampleExport export = new SampleExport();
        try (Stream<Path> files = Files.walk(folder)) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> export.with(
                            folder.toUri().relativize(file.toUri()).getPath(),
                            Disk.call(() -> Files.readAllBytes(file))));
        }
        return export.zip();
    }
}
