package org.commonplace.core.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Computes each term's weight in an entry: BM25's term frequency score for the text, plus fixed amounts for title and tags. A weight
 * depends on no other entry, so results keep their order when entries are added, and the order reveals nothing about hidden entries.
 */
final class SearchTermWeights {
    /** Limits the index rows for one entry. A novel in English has about a third as many distinct terms. */
    static final int MAX_TERMS = 50_000;

    private static final int TITLE = 3_000;
    private static final int TAG = 2_000;
    private static final int TEXT = 1_000;
    private static final double AVERAGE_LENGTH = 200;
    private static final double SATURATION = 1.2;
    private static final double LENGTH_EFFECT = 0.75;

    private SearchTermWeights() {}

    /** Returns the weight of each term, and puts the term of each word into the map. */
    static Map<String, Integer> of(String title, List<String> tags, String text, Map<String, String> termsByWord) {
        Map<String, Integer> weights = new HashMap<>();
        counts(title, termsByWord).keySet().forEach(term -> weights.merge(term, TITLE, Integer::sum));
        counts(String.join(" ", tags), termsByWord).keySet().forEach(term -> weights.merge(term, TAG, Integer::sum));
        Map<String, Integer> counts = counts(text, termsByWord);
        double length = counts.values().stream().mapToInt(count -> count).sum();
        double damping = SATURATION * (1 - LENGTH_EFFECT + LENGTH_EFFECT * length / AVERAGE_LENGTH);
        counts.forEach((term, count) ->
                weights.merge(term, (int) Math.ceil(TEXT * (count / (count + damping))), Integer::sum));
        return weights;
    }

    private static Map<String, Integer> counts(String text, Map<String, String> termsByWord) {
        Map<String, Integer> counts = new HashMap<>();
        SearchTermAnalyzer.ofText(text, (word, term) -> {
            if (counts.size() < MAX_TERMS || counts.containsKey(term)) {
                counts.merge(term, 1, Integer::sum);
                if (termsByWord.size() < MAX_TERMS) {
                    termsByWord.put(word, term);
                }
            }
        });
        return counts;
    }
}
