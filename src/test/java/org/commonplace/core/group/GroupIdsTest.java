package org.commonplace.core.group;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.commonplace.core.Refusal;
import org.commonplace.testing.FuzzText;
import org.commonplace.testing.Mutations;

class GroupIdsTest {
    @Property(seed = "1")
    void idsComeBackFromOneValueOrFromSeveral(
            @ForAll @Size(max = 8) List<@LongRange(max = 999_999_999_999_999_999L) Long> ids) {
        assertThat(GroupIds.parse(GroupIds.format(ids))).isEqualTo(ids);
        assertThat(GroupIds.parse(ids.stream().map(id -> " " + id + " ,").toList()))
                .isEqualTo(ids);
    }

    @Property(seed = "2", tries = 1000)
    void anyTextGivesOneIdForEachNumberOrIsRefused(@ForAll Random dice) {
        String text = Mutations.ofText(dice, "12,7, 305", ", - + . e ３ \t");

        FuzzText.unlessRejected(Refusal.Invalid.class, () -> GroupIds.parse(text))
                .ifPresent(ids -> assertThat(ids)
                        .containsExactlyElementsOf(Stream.of(text.split("[^0-9]+"))
                                .filter(digits -> !digits.isEmpty())
                                .map(Long::valueOf)
                                .toList()));
    }
}
