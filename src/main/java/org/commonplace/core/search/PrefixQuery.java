package org.commonplace.core.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.core.database.Dialect;
import org.commonplace.core.store.Condition;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.Queries;

/** Builds the query for the entries that match only if some of the searched words count as the beginnings of longer ones. */
final class PrefixQuery {
    /** A shorter beginning would match too much of the index. */
    static final int MIN_LENGTH = 3;

    /** It is more than any weight. The ranks of these hits are negative, so they follow those of whole words. */
    private static final int RANK_OFFSET = 10_000;

    private static final String HQL = """
            select max(r.weight) - %1$s, r.entryId from SearchTerm r where r.word >= :from and r.word < :to and %2$s group by r.entryId
            having (max(r.weight) < :weight or max(r.weight) = :weight and r.entryId < :id) and %3$s and %4$s
            order by max(r.weight) desc, r.entryId desc""";

    private final Map<String, String> termsByWord;
    private final Dialect dialect;

    PrefixQuery(Map<String, String> termsByWord, Dialect dialect) {
        this.termsByWord = termsByWord;
        this.dialect = dialect;
    }

    boolean isPossible() {
        return termsByWord.keySet().stream().anyMatch(word -> word.length() >= MIN_LENGTH);
    }

    /** Starts from the rows of the longest word, which are usually the fewest. It puts its parameters into the map. */
    String toHql(Condition visible, Cursor after, Map<String, Object> values) {
        String longest = Collections.max(termsByWord.keySet(), Comparator.comparingInt(String::length));
        boolean isOneWord = termsByWord.size() == 1;
        String start = isOneWord ? longest : sharedBeginning(longest);
        values.putAll(Map.of("from", start.getBytes(UTF_8), "to", upperBound(start), "id", after.id()));
        values.put("weight", (int) Math.max(0, Math.min(after.rank(), 0) + RANK_OFFSET));
        String lacksWholeWords = termsByWord.keySet().stream()
                .map(word -> entryHas(isTerm("t", word, values)))
                .collect(joining(" and ", "not (", ")"));
        if (isOneWord) {
            // The range alone decides which rows match, so the index has all that is needed.
            return HQL.formatted(RANK_OFFSET, lacksWholeWords, "1 = 1", Queries.bind(visible, values));
        }

        List<String> perEntry = new ArrayList<>();
        for (String word : termsByWord.keySet()) {
            if (!word.equals(longest)) {
                perEntry.add(matches("t", word, values).map(this::entryHas).collect(joining(" or ", "(", ")")));
            }
        }
        perEntry.add(lacksWholeWords);
        return HQL.formatted(
                RANK_OFFSET,
                dialect.withoutIndex(matches("r", longest, values).collect(joining(" or ", "(", ")"))),
                String.join(" and ", perEntry),
                Queries.bind(visible, values));
    }

    /** Whether the entry has a row {@code t} that meets the condition. */
    private String entryHas(String condition) {
        return dialect.hasFastLookups()
                ? "exists (select t.entryId from SearchTerm t where t.entryId = r.entryId and " + condition + ")"
                : "r.entryId in (select t.entryId from SearchTerm t where " + condition + ")";
    }

    /** Returns the ways in which a row can match the word. */
    private Stream<String> matches(String row, String word, Map<String, Object> values) {
        if (word.length() < MIN_LENGTH) {
            return Stream.of(isTerm(row, word, values));
        }
        String name = "word" + values.size();
        values.putAll(Map.of(name + "From", word.getBytes(UTF_8), name + "To", upperBound(word)));
        return Stream.of(
                isTerm(row, word, values), "%1$s.word >= :%2$sFrom and %1$s.word < :%2$sTo".formatted(row, name));
    }

    private String isTerm(String row, String word, Map<String, Object> values) {
        String name = "term" + values.size();
        values.put(name, requireNonNull(termsByWord.get(word)));
        return row + ".term = :" + name;
    }

    /** Returns the beginning that other forms of the word have too. Stemming changes a stem's last letter, as in "baking" and "bake". */
    private String sharedBeginning(String word) {
        String term = requireNonNull(termsByWord.get(word));
        int length = Math.max(MIN_LENGTH, Math.min(word.length(), term.length() - 1));
        return word.substring(0, Character.isHighSurrogate(word.charAt(length - 1)) ? length - 1 : length);
    }

    /** The byte 0xFF never occurs in UTF-8. */
    static byte[] upperBound(String beginning) {
        byte[] bytes = beginning.getBytes(UTF_8);
        byte[] bound = Arrays.copyOf(bytes, bytes.length + 1);
        bound[bytes.length] = (byte) 0xFF;
        return bound;
    }
}
