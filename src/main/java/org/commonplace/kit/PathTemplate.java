package org.commonplace.kit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A JAX-RS path such as {@code /post/{id: \d+}}, to match against and to fill. Values stay percent-encoded. */
final class PathTemplate {
    private static final Pattern VARIABLE =
            Pattern.compile("\\{\\s*([\\w.-]+)\\s*(?::\\s*((?:[^{}]|\\{[^{}]*})+?)\\s*)?}");

    /** JAX-RS's order: more literal characters first, then more variables, then more variables with a pattern. */
    static final Comparator<PathTemplate> PRECEDENCE = Comparator.<PathTemplate>comparingInt(
                    template -> String.join("", template.literals).length())
            .thenComparingInt(template -> template.variables.size())
            .thenComparingInt(template -> template.constrainedVariables)
            .reversed();

    private final List<String> literals = new ArrayList<>();
    private final List<String> variables = new ArrayList<>();
    private final Pattern pattern;
    private int constrainedVariables;

    PathTemplate(String text) {
        StringBuilder regex = new StringBuilder();
        Matcher variable = VARIABLE.matcher(text);
        int end = 0;
        while (variable.find()) {
            String literal = addLiteral(text.substring(end, variable.start()));
            String constraint = variable.group(2);
            regex.append("%s(?<v%d>%s)"
                    .formatted(Pattern.quote(literal), variables.size(), requireNonNullElse(constraint, "[^/]+")));
            constrainedVariables += constraint == null ? 0 : 1;
            variables.add(variable.group(1));
            end = variable.end();
        }
        pattern = Pattern.compile(regex + Pattern.quote(addLiteral(text.substring(end))) + "(?<rest>/.*)?");
    }

    private String addLiteral(String text) {
        String encoded =
                UrlPaths.encode(text).replace("%2F", "/").replace("%40", "@").replace("%7E", "~");
        literals.add(encoded);
        return encoded;
    }

    /** Returns the text before the first variable. */
    String leadingLiteral() {
        return literals.get(0);
    }

    List<String> variables() {
        return variables;
    }

    Optional<Map<String, String>> match(String path) {
        return matcher(path).filter(matcher -> matcher.group("rest") == null).map(matcher -> {
            Map<String, String> values = new HashMap<>();
            for (int i = 0; i < variables.size(); i++) {
                values.put(variables.get(i), matcher.group("v" + i));
            }
            return values;
        });
    }

    boolean isPrefixOf(String path) {
        return matcher(path).isPresent();
    }

    private Optional<Matcher> matcher(String path) {
        return path.startsWith(literals.get(0))
                ? Optional.of(pattern.matcher(path)).filter(Matcher::matches)
                : Optional.empty();
    }

    String fill(UnaryOperator<String> valueOf) {
        StringBuilder path = new StringBuilder(literals.get(0));
        for (int i = 0; i < variables.size(); i++) {
            path.append(valueOf.apply(variables.get(i))).append(literals.get(i + 1));
        }
        return path.toString();
    }

    /** Returns the regular expression, which is the same for templates that differ only in the names of their variables. */
    String toRegex() {
        return pattern.pattern();
    }

    @Override
    public String toString() {
        return fill(name -> "{" + name + "}");
    }
}
