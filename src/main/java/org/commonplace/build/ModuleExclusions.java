package org.commonplace.build;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The modules and files to exclude from the server jar. A line is {@code module.jar} or {@code module.jar!file}; {@code *} is a wildcard. */
final class ModuleExclusions {
    private record Rule(String line, Pattern pattern) {}

    private final List<Rule> rules;
    private final Set<Rule> unmatched;

    ModuleExclusions(List<String> lines) {
        rules = lines.stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(line -> new Rule(line, Pattern.compile(Pattern.quote(line).replace("*", "\\E[^!]*\\Q"))))
                .toList();
        unmatched = new LinkedHashSet<>(rules);
    }

    boolean excludes(String name) {
        List<Rule> matching = rules.stream()
                .filter(rule -> rule.pattern().matcher(name).matches())
                .toList();
        matching.forEach(unmatched::remove);
        return !matching.isEmpty();
    }

    /** Fails if a rule matched nothing. Otherwise a module that a later Payara version renames would be included again unnoticed. */
    void checkAllMatched() {
        if (!unmatched.isEmpty()) {
            throw new IllegalArgumentException("Nothing in Payara Micro matches "
                    + unmatched.stream().map(Rule::line).toList());
        }
    }
}
