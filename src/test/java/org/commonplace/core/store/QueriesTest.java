package org.commonplace.core.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueriesTest {
    private final Map<String, Object> parameters = new HashMap<>(Map.of("viewer", 1L, "viewer_", 2L));

    @Test
    void aNameThatHasAnotherValueIsRenamedInTheNewConditionOnly() {
        String hql = Queries.bind(
                new Condition("a = :viewer and b = :viewers and c = ':viewer'", Map.of("viewer", 3L, "viewers", 4L)),
                parameters);

        assertThat(hql).isEqualTo("a = :viewer__ and b = :viewers and c = ':viewer'");
        assertThat(parameters).isEqualTo(Map.of("viewer", 1L, "viewer_", 2L, "viewer__", 3L, "viewers", 4L));
    }

    @Test
    void aNameThatHasTheSameValueIsShared() {
        assertThat(Queries.bind(new Condition("a = :viewer", Map.of("viewer", 1L)), parameters))
                .isEqualTo("a = :viewer");
        assertThat(parameters).hasSize(2);
    }

    @Test
    void expandingAListLeavesSimilarNamesAlone() {
        Map<String, Object> values = new HashMap<>(Map.of("id", List.of(1), "ids", List.of(2, 3), "id_0", 4));

        assertThat(Queries.expandLists("a in :id and b in :ids and c = :id_0 and d in :id and e = ' in :id'", values))
                .isEqualTo(
                        "a in (:id_0_, :id_1) and b in (:ids_0, :ids_1) and c = :id_0 and d in (:id_0_, :id_1) and e = ' in :id'");
        assertThat(values).isEqualTo(Map.of("id_0_", 1, "id_1", 1, "ids_0", 2, "ids_1", 3, "id_0", 4));
    }

    @Test
    void aListThatIsNotExpandedStaysBound() {
        Map<String, Object> values = new HashMap<>(Map.of("ids", List.of(1)));

        assertThat(Queries.expandLists("a IN (:ids)", values)).isEqualTo("a IN (:ids)");
        assertThat(values).isEqualTo(Map.of("ids", List.of(1)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            value = {
                "a = 1 or b = 2; true",
                "(a = 1)OR(b = 2); true",
                "a = '(' or b = ')'; true",
                "a = 'it''s (' or b = 2; true",
                "a = \"(\" or b = 2; true",
                "a = 1 and (b = 2 or c = 3); false",
                "e.author = :order and e.title = ' or '; false"
            })
    void onlyAConditionThatAndWouldSplitGetsParentheses(String condition, boolean wrapped) {
        assertThat(Queries.asOperandOfAnd(condition)).isEqualTo(wrapped ? "(" + condition + ")" : condition);
    }
}
