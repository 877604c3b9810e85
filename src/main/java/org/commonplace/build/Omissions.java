package org.commonplace.build;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What to leave out of the server. A line is {@code module.jar} or {@code module.jar!file}, with {@code *} for any text. */
final class Omissions {
    private record Rule(String line, Pattern pattern) {}

    private final List<Rule> rules;
    private final Set<Rule> unmatched;

    Omissions(List<String> lines) {
        rules = lines.stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(line -> new Rule(line, Pattern.compile(Pattern.quote(line).replace("*", "\\E[^!]*\\Q"))))
                .toList();
        unmatched = new LinkedHashSet<>(rules);
    }

    boolean contains(String name) {
        List<Rule> matching = rules.stream()
                .filter(rule -> rule.pattern().matcher(name).matches())
                .toList();
        matching.forEach(unmatched::remove);
        return !matching.isEmpty();
    }

    /** A module that a later Payara renames would otherwise come back unnoticed. */
    void checkAllMatched() {
        if (!unmatched.isEmpty()) {
            throw new IllegalArgumentException("Nothing in Payara Micro matches "
                    + unmatched.stream().map(Rule::line).toList());
        }
    }
}
