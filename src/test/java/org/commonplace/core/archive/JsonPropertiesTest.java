package org.commonplace.core.archive;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.CharsetDetector;
import org.commonplace.testing.FuzzText;
import org.commonplace.testing.Mutations;
import org.commonplace.testing.SampleExport;

class JsonPropertiesTest {
    private static final JsonProvider JSON = JsonProvider.provider();
    private static final String SAMPLE = SampleExport.json(
            "{'db': [{'posts': [{'id': 1, 'title': 'Crème', 'tags': ['a', -2.5e3, true, null]}, {}]}], 'n': 0}");

    private Path directory;

    @BeforeProperty
    void createFolder() throws IOException {
        directory = Files.createTempDirectory("export");
    }

    @AfterProperty
    void deleteFolder() throws IOException {
        Disk.list(directory).forEach(Disk::delete);
        Files.delete(directory);
    }

    @Property(seed = "1")
    void validJsonIsReadAsTheStandardReaderReadsIt(@ForAll Random dice) {
        String text = Mutations.ofJson(dice, SAMPLE, "\" \\ { ] , \\u0041");

        assertThat(JsonFile.parse("sample", text).value())
                .isEqualTo(plain(JSON.createReader(new StringReader(text)).readValue()));
    }

    @Property(seed = "2", tries = 1000)
    void damagedJsonIsReadOrRefused(@ForAll Random dice) {
        String text = Mutations.ofText(dice, SAMPLE, "\" \\ \\u { } [ ] , : - e null");

        FuzzText.unlessRejected(Refusal.Malformed.class, () -> JsonFile.parse("sample", text));
    }

    @Property(seed = "3")
    void aDamagedFileGivesRowsOrARefusalWhetherOrNotItIsCompressed(@ForAll Random dice) {
        byte[] bytes = Mutations.ofBytes(dice, dice.nextBoolean() ? SampleExport.gzip(SAMPLE) : SAMPLE.getBytes(UTF_8));

        FuzzText.unlessRejected(Refusal.class, () -> {
            List<JsonNode> rows = new ArrayList<>();
            SampleExport.open(directory, bytes)
                    .files()
                    .forEach(file -> JsonFile.readRows(file, Set.of("posts"), (list, row) -> rows.add(row)));
            return rows;
        });
    }

    @Property(seed = "4", tries = 100)
    void aTextComesBackFromEachUnicodeEncodingWhereverABlockEnds(@ForAll Random dice) throws IOException {
        String text = "x".repeat(Mutations.oneOf(dice, List.of(0, 4080, 8170))) + FuzzText.of(dice, "a € 😀 ß");

        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            StringWriter read = new StringWriter();
            try (Reader in = new DecodingReader(new ByteArrayInputStream(("\uFEFF" + text).getBytes(charset)))) {
                in.transferTo(read);
            }
            assertThat(read).hasToString(text);
        }
    }

    @Property(seed = "5")
    void eachSpellingOfATimeGivesThatTime(
            @ForAll @LongRange(min = 200_000_000, max = 5_000_000_000L) long seconds,
            @ForAll @IntRange(min = -48, max = 56) int quarters) {
        Instant time = Instant.ofEpochSecond(seconds);
        String local = time.atOffset(ZoneOffset.ofTotalSeconds(quarters * 900)).toString();

        assertThat(List.of(seconds + "", seconds + ".0", seconds + "000", local, local.replace('T', ' ')))
                .allSatisfy(text -> assertThat(new JsonNode(text).time()).contains(time));
    }

    @Property(seed = "6", tries = 1000)
    void anyTimeIsStorableOrNotRead(@ForAll Random dice) {
        String valid = Mutations.oneOf(dice, List.of("2020-09-13T14:26:40.000+02:00", "1600000000000000"));

        new JsonNode(Mutations.ofText(dice, valid, "- + : . T Z"))
                .time()
                .ifPresent(time ->
                        assertThat(time.atOffset(ZoneOffset.UTC).getYear()).isBetween(1800, 9000));
    }

    @Example
    void aByteOrderMarkCountsMoreThanThePlacesOfZeroBytes() {
        assertThat(CharsetDetector.guess("\uFEFF一\u3000一".getBytes(UTF_16BE))).isEqualTo(UTF_16BE);
    }

    private static Object plain(JsonValue value) {
        if (value instanceof JsonObject object) {
            Map<String, Object> fields = new HashMap<>();
            object.forEach((name, field) -> fields.put(name, plain(field)));
            return fields;
        }
        if (value instanceof JsonArray items) {
            return items.stream().map(JsonPropertiesTest::plain).toList();
        }
        if (value instanceof JsonString text) {
            return text.getString();
        }
        return value.equals(JsonValue.NULL) ? "" : value.toString();
    }
}
