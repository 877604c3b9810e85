package org.commonplace.core.version;

import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.commonplace.core.text.BoundedDiff;

/** Compares two texts word by word, or line by line if they differ in too many words. */
public final class WordDiff {
    private static final Pattern WORD =
            Pattern.compile("[\\p{L}\\p{M}\\p{N}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]+|(?s:.)");
    private static final Pattern LINE = Pattern.compile("[^\\n]+\\n?|\\n");

    private WordDiff() {}

    /** A text that both versions have, followed by what only the earlier has and what only the later has. Any of them may be empty. */
    public record Part(String same, String removed, String added) {}

    public static List<Part> between(String earlier, String later) {
        return compare(earlier, later, WORD)
                .or(() -> compare(earlier, later, LINE))
                .orElseGet(() -> List.of(new Part("", earlier, later)));
    }

    private static Optional<List<Part>> compare(String earlier, String later, Pattern unit) {
        List<String> from = split(earlier, unit);
        return BoundedDiff.of(from, split(later, unit)).map(patch -> {
            List<Part> parts = new ArrayList<>();
            int done = 0;
            for (AbstractDelta<String> delta : patch.getDeltas()) {
                int start = delta.getSource().getPosition();
                append(
                        parts,
                        new Part(
                                String.join("", from.subList(done, start)),
                                String.join("", delta.getSource().getLines()),
                                String.join("", delta.getTarget().getLines())));
                done = start + delta.getSource().size();
            }
            parts.add(new Part(String.join("", from.subList(done, from.size())), "", ""));
            return parts;
        });
    }

    /** Changes with only a space between them are joined, because a rewritten phrase is easier to read in one piece. */
    private static void append(List<Part> parts, Part next) {
        if (!parts.isEmpty() && next.same().equals(" ")) {
            Part last = parts.remove(parts.size() - 1);
            parts.add(new Part(last.same(), last.removed() + " " + next.removed(), last.added() + " " + next.added()));
        } else {
            parts.add(next);
        }
    }

    private static List<String> split(String text, Pattern unit) {
        return unit.matcher(text).results().map(MatchResult::group).toList();
    }
}
