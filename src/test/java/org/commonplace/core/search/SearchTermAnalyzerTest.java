package org.commonplace.core.search;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonplace.core.text.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTermAnalyzerTest {
    @ParameterizedTest
    @CsvSource({"cafe\u0301, CAFÉ", "ＡＢＣ, abc", "か\u3099き, がき", "한국어, 한국어", "recipes, Recipe"})
    void spellingsOfOneWordGiveOneTerm(String one, String other) {
        assertThat(termsOfQuery(one)).isNotEmpty().isEqualTo(termsOfQuery(other));
    }

    @Test
    void theMarksOnKanaAreNotAccents() {
        assertThat(termsOfQuery("がき")).isNotEqualTo(termsOfQuery("かき"));
    }

    @Test
    void anIterationMarkRepeatsTheCharacterBeforeIt() {
        assertThat(termsOfQuery("佐々木")).containsExactly("佐佐", "佐木");
    }

    /** These terms are stored in existing databases. If this test fails, the change needs a migration. */
    @Test
    void storedTermsStayAsTheyAre() {
        assertThat(weights("Pâtés", List.of("rye-bread"), "Baking 北京").keySet())
                .containsExactlyInAnyOrder("pate", "rye", "bread", "bake", "北", "京", "北京");
    }

    @Test
    void oneEntryAddsABoundedNumberOfRows() {
        String text = IntStream.range(0, 60_000).mapToObj(i -> "w" + i).collect(joining(" "));

        assertThat(weights("", List.of(), text))
                .hasSize(SearchTermWeights.MAX_TERMS)
                .containsKey("w0");
        assertThat(termsOfQuery("a" + "\u0301\u0316".repeat(100_000) + " kept")).contains("kept");
    }

    @Property(tries = 300, seed = "1")
    void aTextIsFoundByItselfAndItsTermsCanBeStored(@ForAll String text) {
        String storable = text.replace("\0", "");
        Set<String> stored = weights("", List.of(), storable).keySet();

        assertThat(stored).containsAll(termsOfQuery(storable)).allMatch(Texts::isStorable);
    }

    private static Set<String> termsOfQuery(String query) {
        return new LinkedHashSet<>(SearchTermAnalyzer.termsByWord(query).values());
    }

    private static Map<String, Integer> weights(String title, List<String> tags, String text) {
        return SearchTermWeights.of(title, tags, text, new HashMap<>());
    }
}
