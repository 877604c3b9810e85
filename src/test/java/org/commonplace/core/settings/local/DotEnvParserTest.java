package org.commonplace.core.settings.local;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DotEnvParserTest {
    private static final String TEXT = """
            # A comment
            OTHER_PROGRAM is not ours
            COMMONPLACE_PORT = 9000  # why not
            export COMMONPLACE_DATA="my café # 1"
            COMMONPLACE_ADMIN_PASSWORD=a#b=c${d}
            COMMONPLACE_HOST=
            """;

    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource({"UTF-8,false,false", "UTF-8,true,true", "UTF-16LE,true,true", "UTF-16BE,true,false"})
    void readsTheSameHoweverItWasSaved(String charset, boolean mark, boolean crlf) throws IOException {
        String saved = (mark ? "\uFEFF" : "") + (crlf ? TEXT.replace("\n", "\r\n") : TEXT);

        assertThat(read(saved.getBytes(charset)))
                .isEqualTo(Map.of(
                        "COMMONPLACE_PORT",
                        "9000",
                        "COMMONPLACE_DATA",
                        "my café # 1",
                        "COMMONPLACE_ADMIN_PASSWORD",
                        "a#b=c${d}",
                        "COMMONPLACE_HOST",
                        ""));
    }

    @Test
    void aLegacyCodePageIsNotGuessedAt() {
        assertThatThrownBy(() -> read(TEXT.getBytes(ISO_8859_1))).hasMessageContaining("Save it as UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"COMMONPLACE_PORT 9000", "COMMONPLACE_PORT=\"9000"})
    void aBrokenLineIsNamed(String line) {
        assertThatThrownBy(() -> read(("\n" + line).getBytes(UTF_8)))
                .hasMessageContainingAll("Line 2", "COMMONPLACE_PORT=value");
    }

    private Map<String, String> read(byte[] content) throws IOException {
        return DotEnvParser.read(Files.write(directory.resolve(".env"), content));
    }
}
