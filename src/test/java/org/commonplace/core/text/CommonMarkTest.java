package org.commonplace.core.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Checks the parser, with extensions and sanitising off, against the examples in the CommonMark specification. */
class CommonMarkTest {
    private static final Path EXAMPLES =
            Path.of(System.getProperty("test.data", "../shared/data"), "markdown/spec.json");

    @Test
    void allExamplesOfTheSpecificationRenderAsItSays() throws IOException {
        assumeTrue(Files.exists(EXAMPLES), "The specification's examples are not at " + EXAMPLES);
        List<JsonObject> examples = Json.createReader(new StringReader(Files.readString(EXAMPLES)))
                .readArray()
                .getValuesAs(JsonObject.class);

        assertThat(examples)
                .hasSize(652)
                .allSatisfy(example -> assertThat(plain(example.getString("markdown")))
                        .as("example %d", example.getInt("example"))
                        .isEqualTo(example.getString("html")));
    }

    @Test
    void ourOwnSampleRendersAsCommonMark() {
        assertThat(plain("Soup\n===\n\n3. *hot* <b>and</b> [salty](/é \"t\")\n\n\tcode\n\n~~x~~"))
                .isEqualTo("""
                        <h1>Soup</h1>
                        <ol start="3">
                        <li>
                        <p><em>hot</em> <b>and</b> <a href="/%C3%A9" title="t">salty</a></p>
                        <p>code</p>
                        </li>
                        </ol>
                        <p>~~x~~</p>
                        """);
    }

    private static String plain(String source) {
        return new Markdown(List.of(), "\n").unsanitised(source, new RenderLimit(source));
    }
}
