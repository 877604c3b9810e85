package org.commonplace.core.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.CharsetDetector;
import org.commonplace.testing.SampleExport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonFileTest {
    private static final String TEXT = SampleExport.json(
            "{'pad': '%s',\n'orgURL': 'Crème “brûlée”', 'db': [{'posts': [{'n': 1}, {'n': 2.5}], 'other': [[3]]}]}",
            "x".repeat(8180));

    @TempDir
    Path directory;

    static Stream<byte[]> savedOtherwise() {
        return Stream.of(
                TEXT.getBytes(UTF_8),
                ("\uFEFF" + TEXT).getBytes(UTF_8),
                TEXT.getBytes(StandardCharsets.UTF_16),
                TEXT.getBytes(StandardCharsets.UTF_16LE),
                TEXT.getBytes(CharsetDetector.WINDOWS_1252),
                TEXT.replace("\n", "\r\n").getBytes(UTF_8),
                SampleExport.gzip(TEXT));
    }

    @ParameterizedTest
    @MethodSource("savedOtherwise")
    void howeverItWasSavedItReadsTheSame(byte[] bytes) {
        List<String> rows = new ArrayList<>();
        JsonFile.readRows(file(bytes), Set.of("posts"), (name, row) -> rows.add(name + row.text("n")));

        assertThat(JsonFile.read(file(bytes)).text("org_url")).isEqualTo("Crème “brûlée”");
        assertThat(rows).containsExactly("posts1", "posts2.5");
    }

    @Test
    void aCharacterMayCrossTheEndOfABlock() {
        String text = "語é😀".repeat(9000);

        assertThat(JsonFile.read(file(("\"" + text + "\"").getBytes(UTF_8))).text())
                .isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "{\"a\": [1,", "[\"a", "nothing", "{\"a\" 1}"})
    void whatIsNotWholeJsonIsRefusedByName(String text) {
        assertThatThrownBy(() -> JsonFile.read(file(text.getBytes(UTF_8))))
                .hasMessageContaining("export0 is cut short");
        assertThatThrownBy(() -> JsonFile.readRows(file(text.getBytes(UTF_8)), Set.of("a"), (name, row) -> {}))
                .hasMessageContaining("export0 is cut short");
    }

    @Test
    void whatWouldFillTheMemoryIsRefused() {
        for (String text :
                List.of("[".repeat(300), "[" + "0,".repeat(400_000) + "0]", "\"" + "a".repeat(16 << 20) + "\"")) {
            assertThatThrownBy(() -> JsonFile.read(file(SampleExport.gzip(text))))
                    .isInstanceOf(Refusal.TooLarge.class);
        }
    }

    @Test
    void aLargeFileIsReadRowByRow() {
        String row = "\"" + "a".repeat(1 << 20) + "\"";
        List<Integer> lengths = new ArrayList<>();

        JsonFile.readRows(
                file(SampleExport.gzip("[" + (row + ",").repeat(59) + row + "]")),
                Set.of(""),
                (list, item) -> lengths.add(item.text().length()));

        assertThat(lengths).hasSize(60).containsOnly(1 << 20);
    }

    @Test
    void textThatNoDatabaseCanStoreIsReplaced() {
        assertThat(JsonFile.parse("a", "\"a\\u0000\\ud83c\\ud83d\\ude00\"").text())
                .isEqualTo("a\uFFFD\uFFFD😀");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1600000000",
                "1600000000000",
                "2020-09-13T12:26:40Z",
                "2020-09-13 12:26:40",
                "2020-09-13T14:26:40.000+02:00",
                "2020-09-13T14:26:40+0200"
            })
    void aTimeIsReadInEachProductsForm(String text) {
        assertThat(new JsonNode(text).time()).contains(Instant.ofEpochSecond(1_600_000_000));
    }

    private ArchiveFile file(byte[] bytes) {
        return SampleExport.open(directory, bytes).files().get(0);
    }
}
