package org.commonplace.core.version;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonplace.testing.FuzzText;
import org.junit.jupiter.api.Test;

class WordDiffTest {
    @Test
    void aRewrittenPhraseIsOneChange() {
        assertThat(WordDiff.between("We meet at the old mill today", "We meet at the new bridge today"))
                .containsExactly(
                        new WordDiff.Part("We meet at the ", "old mill", "new bridge"),
                        new WordDiff.Part(" today", "", ""));
    }

    @Property(seed = "7", tries = 200)
    void thePartsAddUpToBothTexts(@ForAll Random dice) {
        checkParts(FuzzText.of(dice, "a b 中 , \n"), FuzzText.of(dice, "a c 中 . \n"));
    }

    @Test
    void textsWithNothingInCommonAreStillCompared() {
        checkParts("a\n".repeat(5_000), "b b\n".repeat(5_000));
    }

    private static void checkParts(String earlier, String later) {
        List<WordDiff.Part> parts = WordDiff.between(earlier, later);

        assertThat(parts.stream().map(part -> part.same() + part.removed()).collect(joining()))
                .isEqualTo(earlier);
        assertThat(parts.stream().map(part -> part.same() + part.added()).collect(joining()))
                .isEqualTo(later);
    }
}
