package org.commonplace.web.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.json.Json;
import java.io.StringReader;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.Texts;
import org.commonplace.testing.FuzzText;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonBinderTest {

    record Line(String text, boolean done) {}

    record Input(
            long count,
            Optional<List<Line>> lines,
            @Nullable Instant dueAt) {}

    @Test
    void aRecordIsFilledFromSnakeCaseFields() {
        assertThat(bind("{'count':2,'lines':[{'text':'a','done':true}],'due_at':'2030-01-01T02:00+02:00','other':1}"))
                .isEqualTo(
                        new Input(2, Optional.of(List.of(new Line("a", true))), Instant.parse("2030-01-01T00:00:00Z")));
        assertThat(bind("{'count':2,'due_at':null}")).isEqualTo(new Input(2, Optional.empty(), null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '"', textBlock = """
            {}                                           → Count is required
            {'count':'2'}                                → Count must be a whole number
            {'count':2.5}                                → Count must be a whole number
            {'count':1e30}                               → Count must be a whole number
            {'count':2,'lines':null}                     → Lines must be a list
            {'count':2,'lines':['a']}                    → Each of lines must be an object
            {'count':2,'lines':[{'text':'a','done':1}]}  → Done must be true or false
            """)
    void nothingIsConvertedSilently(String json, String message) {
        assertThatThrownBy(() -> bind(json)).isInstanceOf(Refusal.Invalid.class).hasMessage(message);
    }

    private static Input bind(String json) {
        return JsonBinder.bind(
                Json.createReader(new StringReader(json.replace('\'', '"'))).readObject(), Input.class);
    }

    @Property(seed = "1", tries = 3000)
    void anyBodyIsReadAsTheStandardReaderWouldOrRefused(@ForAll Random dice) {
        String noise = FuzzText.of(dice, "{ } [ ] \"a\": \" , \\ \\u0000 \\ud83c - . e null true");
        String body = "{\"a\":" + (dice.nextBoolean() ? noise : "\"" + noise + "\"") + "}";
        FuzzText.unlessRejected(Refusal.Malformed.class, () -> SafeJsonParser.parse(body, 64))
                .ifPresent(json -> {
                    assertThat(json)
                            .isEqualTo(Json.createReader(new StringReader(body)).readObject());
                    assertThat(json.toString()).matches(Texts::isStorable).doesNotContainPattern("(?<!\\\\)\\\\u0000");
                });
    }
}
