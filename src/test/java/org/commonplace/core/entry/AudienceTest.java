package org.commonplace.core.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.commonplace.core.Problems;
import org.commonplace.core.group.GroupIds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AudienceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public     | unlisted   | true
            members    | public     | false
            members    | unlisted   | false
            members    | groups 1   | true
            unlisted   | members    | false
            followers  | members    | false
            followers  | groups 1   | false
            groups 1,2 | groups 2   | true
            groups 1   | groups 1,2 | false
            groups 1   | private    | true
            private    | followers  | false
            """)
    void oneAudienceIncludesAnotherOnlyIfItHasAllItsReaders(String wider, String narrower, boolean includes) {
        assertThat(parse(wider).includes(parse(narrower))).isEqualTo(includes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public   |         | 2,1,2 | groups 1,2
            groups 1 | groups  |       | groups 1
            groups 1 | members | 1     | members
            public   | private | 1     | private
            groups 1 | public  | 2     |
            public   | groups  |       |
            groups 1 |         | ''    |
            """)
    void aChangeIsAppliedOrRefused(String before, String visibility, String groups, String after) {
        Problems problems = new Problems();

        Audience changed = parse(before)
                .with(
                        Optional.ofNullable(visibility).flatMap(Visibility::typed),
                        Optional.ofNullable(groups).map(GroupIds::parse),
                        problems);

        assertThat(problems.has("group_ids")).isEqualTo(after == null);
        assertThat(after == null || changed.hasSameReaders(parse(after))).isTrue();
    }

    private static Audience parse(String text) {
        String[] words = (text + " ").split(" ", 2);
        return new Audience(Visibility.typed(words[0]).orElseThrow(), GroupIds.parse(words[1]), false);
    }
}
