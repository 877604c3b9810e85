package org.commonplace.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonplace.core.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextsTest {

    @ParameterizedTest
    @CsvSource({
        "Rye toast,rye-toast",
        "Crème brûlée!,creme-brulee",
        "It’s ON,its-on",
        "春の朝が,春の朝が",
        "🎉,''",
        "???,''",
        "../..,''",
        "हिन्दी,हिन्दी"
    })
    void aSlugKeepsTheWordsOfAnyScript(String title, String slug) {
        assertThat(Texts.slug(title)).isEqualTo(slug);
    }

    @Property(seed = "1")
    void aSlugIsOneShortPathSegment(@ForAll String title) {
        assertThat(Texts.slug(title))
                .matches("[\\p{L}\\p{M}\\p{N}-]{0,60}")
                .doesNotStartWith("-")
                .doesNotEndWith("-");
    }

    @Test
    void anExcerptNeverSplitsACharacter() {
        assertThat(Texts.excerpt("🎉🎉🎉", 2)).isEqualTo("🎉🎉…");
        assertThat(Texts.excerpt("one two three four", 15)).isEqualTo("one two three…");
        assertThat(Texts.excerpt("short", 5)).isEqualTo("short");
    }

    @Test
    void tagsHaveOneSpelling() {
        Problems problems = new Problems();

        assertThat(TagNames.validate(List.of(" #Rye  Bread", "rye-bread", "", "Ｃ++", "C#"), problems))
                .containsExactly("rye-bread", "c++", "c#");
        assertThat(problems.isEmpty()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a/b", "..", "a,b", "<b>", "a\bb"})
    void aTagThatCouldNotHaveAPageIsRefused(String tag) {
        Problems problems = new Problems();
        TagNames.validate(List.of(tag), problems);

        assertThat(problems.of("tags")).singleElement().asString().contains(tag);
    }
}
