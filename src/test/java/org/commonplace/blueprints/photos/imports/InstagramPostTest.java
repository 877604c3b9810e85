package org.commonplace.blueprints.photos.imports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.commonplace.core.archive.JsonFile;
import org.commonplace.testing.SampleExport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstagramPostTest {
    @ParameterizedTest
    @ValueSource(strings = {"Grüße 😀", "見本", "plain"})
    void textIsRepairedOnlyIfItWasWrittenByteByByte(String text) {
        assertThat(InstagramPost.repairText(new String(text.getBytes(UTF_8), ISO_8859_1)))
                .isEqualTo(text);
        assertThat(InstagramPost.repairText(text)).isEqualTo(text);
    }

    @Test
    void aCarouselIsNamedByItsFirstWordsOrElseByItsDate() {
        assertThat(post("#sun\\nA day out #sea#sand\\nMore").title()).isEqualTo("A day out");
        assertThat(post("#sun\\nA day out #sea#sand\\n    #Grüße").hashtags())
                .containsExactly("sun", "sea", "sand", "grüße");
        assertThat(post("").title()).isEqualTo("2020-09-13");
    }

    private static InstagramPost post(String caption) {
        return InstagramPost.of(JsonFile.parse(
                "post",
                SampleExport.json(
                        "{'media': [{'uri': 'a.jpg', 'title': '%s', 'creation_timestamp': 1600000000}]}", caption)));
    }
}
