package org.commonplace.web.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.json.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.commonplace.core.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class JsonOutputWriterTest {
    public record Holder(Object value) implements JsonOutput {}

    static Stream<Arguments> values() {
        return Stream.of(
                Arguments.of(Instant.EPOCH, "\"1970-01-01T00:00:00Z\""),
                Arguments.of(LocalDate.EPOCH, "\"1970-01-01\""),
                Arguments.of(Duration.ofHours(1), "\"PT1H\""),
                Arguments.of(new UUID(0, 1), "\"00000000-0000-0000-0000-000000000001\""),
                Arguments.of(URI.create("https://example.org/"), "\"https://example.org/\""),
                Arguments.of(Set.of(1), "[1]"),
                Arguments.of(List.of(Optional.of("a"), Optional.empty()), "[\"a\",null]"),
                Arguments.of(
                        Json.createObjectBuilder().add("a", "b").add("c", true).build(), "{\"a\":\"b\",\"c\":true}"));
    }

    @ParameterizedTest
    @MethodSource("values")
    void aKnownTypeHasItsStandardForm(Object value, String json) throws IOException {
        assertThat(write(value)).isEqualTo("{\"value\":" + json + "}\n");
    }

    @Test
    void anUnknownTypeIsAnErrorThatNamesIt() {
        assertThatThrownBy(() -> write(new Problems())).hasMessageContaining("Problems cannot be written as JSON");
        assertThatThrownBy(() -> write(new int[0])).hasMessageContaining("cannot be written as JSON");
    }

    private static String write(Object value) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        new JsonOutputWriter().writeTo(new Holder(value), Holder.class, Holder.class, null, null, null, body);
        return body.toString(UTF_8);
    }
}
