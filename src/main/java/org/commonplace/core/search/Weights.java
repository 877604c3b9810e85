package org.commonplace.core.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How much each term says about an entry: BM25's share for the text, and a fixed sum for title and tags. It depends on no
 * other entry, so results keep their order while new ones arrive, and their order tells nothing of hidden ones.
 */
final class Weights {
    /** Bounds the rows that one entry adds. A novel in English has a third as many. */
    static final int MOST_TERMS = 50_000;

    private static final int TITLE = 3_000;
    private static final int TAG = 2_000;
    private static final int TEXT = 1_000;
    private static final double USUAL_LENGTH = 200;
    private static final double SATURATION = 1.2;
    private static final double LENGTH_EFFECT = 0.75;

    private Weights() {}

    static Map<String, Integer> of(String title, List<String> tags, String text) {
        Map<String, Integer> weights = new HashMap<>();
        counts(title).keySet().forEach(term -> weights.merge(term, TITLE, Integer::sum));
        counts(String.join(" ", tags)).keySet().forEach(term -> weights.merge(term, TAG, Integer::sum));
        Map<String, Integer> counts = counts(text);
        double length = counts.values().stream().mapToInt(count -> count).sum();
        double damping = SATURATION * (1 - LENGTH_EFFECT + LENGTH_EFFECT * length / USUAL_LENGTH);
        counts.forEach((term, count) ->
                weights.merge(term, (int) Math.ceil(TEXT * (count / (count + damping))), Integer::sum));
        return weights;
    }

    private static Map<String, Integer> counts(String text) {
        Map<String, Integer> counts = new HashMap<>();
        Terms.ofText(text, term -> {
            if (counts.size() < MOST_TERMS || counts.containsKey(term)) {
                counts.merge(term, 1, Integer::sum);
            }
        });
        return counts;
    }
}
