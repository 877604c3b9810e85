package org.commonplace.core.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.commonplace.core.i18n.Message.msg;

import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.commonplace.core.Problems;
import org.commonplace.core.store.Condition;

/** Turns a search into a condition, for a list that has other conditions too and keeps its own order. */
public final class SearchConditions {
    private SearchConditions() {}

    /** Matches the entries {@code e} that have every word of the query, or a longer word that begins with it. */
    public static Condition matching(String query) {
        new Problems()
                .checkLength(
                        query,
                        SearchService.MAX_QUERY_LENGTH,
                        "q",
                        msg("A search cannot be longer than {limit} characters", SearchService.MAX_QUERY_LENGTH))
                .refuseIfAny();
        Map<String, Object> values = new HashMap<>();
        StringJoiner all = new StringJoiner(") and (", "(", ")").setEmptyValue("1 = 0");
        SearchTermAnalyzer.termsByWord(query).forEach((word, term) -> {
            String name = "word" + values.size();
            values.put(name, term);
            // Two subqueries let the database use an index for each.
            String hql = "e.id in (select t.entryId from SearchTerm t where t.term = :%1$s)";
            if (word.length() >= PrefixQuery.MIN_LENGTH) {
                values.putAll(Map.of(name + "From", word.getBytes(UTF_8), name + "To", PrefixQuery.upperBound(word)));
                hql +=
                        " or e.id in (select p.entryId from SearchTerm p where p.word >= :%1$sFrom and p.word < :%1$sTo)";
            }
            all.add(hql.formatted(name));
        });
        return new Condition(all.toString(), values);
    }
}
