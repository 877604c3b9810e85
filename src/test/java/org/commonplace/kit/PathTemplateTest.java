package org.commonplace.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonplace.testing.FuzzText;

class PathTemplateTest {
    @Property(seed = "1")
    void aFilledPathMatchesWithTheValuesThatFilledIt(@ForAll Random dice) {
        Map<String, String> values = Map.of(
                "id", String.valueOf(dice.nextInt(1000)), "name", "a" + FuzzText.of(dice, "/ . % + ? # ; { } \\"));
        PathTemplate template = new PathTemplate("/café/{id: \\d{1,3}}/raw/{name}");

        Map<String, String> found = template.match(template.fill(name -> UrlPaths.encode(values.get(name))))
                .orElseThrow();

        assertThat(values)
                .allSatisfy((name, value) ->
                        assertThat(UrlPaths.decodeLeniently(found.get(name))).isEqualTo(value));
    }
}
