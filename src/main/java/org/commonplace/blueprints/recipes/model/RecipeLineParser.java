package org.commonplace.blueprints.recipes.model;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonplace.blueprints.recipes.schema.Line;
import org.commonplace.core.text.Texts;
import org.commonplace.web.json.JsonInput;

/** Parses and formats typed ingredients and steps: one per line, under headings such as {@code For the sauce:} or {@code # Sauce}. */
public final class RecipeLineParser {
    private static final Pattern HEADING = Pattern.compile("#{1,6}(?:\\s+(.*))?|([^:：.!?]{1,60})[:：]");

    private RecipeLineParser() {}

    /**
     * Holds a line sent to the API. A plain string is parsed in the same way as a line typed in the editor.
     *
     * @param group the line's heading; if it is omitted, the nearest heading above the line is used
     */
    public record LineChange(String text, Optional<Optional<String>> group) implements JsonInput.OrText {}

    public static List<LineChange> split(String text) {
        return text.lines().map(line -> new LineChange(line, Optional.empty())).toList();
    }

    public static List<Line> parse(List<LineChange> sent) {
        List<Line> lines = new ArrayList<>();
        Optional<String> group = Optional.empty();
        for (LineChange line : sent) {
            String text = Texts.oneLine(line.text());
            Matcher heading = HEADING.matcher(text);
            if (line.group().isEmpty()
                    && heading.matches()
                    && !(heading.group(2) != null && Character.isDigit(text.charAt(0)))) {
                group = Optional.ofNullable(heading.group(heading.group(2) == null ? 1 : 2));
            } else if (!Texts.looksEmpty(text)) {
                lines.add(new Line(
                        text,
                        line.group()
                                .orElse(group)
                                .map(Texts::oneLine)
                                .filter(name -> !name.isEmpty())
                                .orElse(null)));
            }
        }
        return lines;
    }

    /** A {@code #} alone ends a group. */
    public static String toText(List<Line> lines) {
        return Line.grouped(lines).stream()
                .map(group -> ("# " + requireNonNullElse(group.heading(), "")).strip() + "\n"
                        + group.lines().stream().map(Line::text).collect(joining("\n")))
                .collect(joining("\n\n"))
                .replaceFirst("^#\n", "");
    }
}
