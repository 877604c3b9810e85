package org.commonplace.blueprints.recipes.schema;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Extracts a recipe's steps, which may be one text, a list of texts, step items, or sections that contain any of these. */
public final class StepExtractor {
    private static final int MAX_DEPTH = 4;
    private static final int MAX_VISITS = 2_000;
    private static final String STEP = "(?:step|stap|schritt|étape|paso|passo|krok|steg|trin)";
    private static final Pattern NUMBERING =
            Pattern.compile("(?iu)^(?:" + STEP + " ?\\d{1,2}(?:[.:)]|\\b)|\\d{1,2}(?:[.:)](?= |$|\\p{Lu})|$)) ?");

    private final List<Line> steps = new ArrayList<>();
    private int visits;

    private StepExtractor() {}

    static List<Line> extract(List<SchemaNode> instructions) {
        StepExtractor found = new StepExtractor();
        found.read(instructions, null, 0);
        return found.steps;
    }

    /** An item among several is one step, even if it has line breaks. A plain text or a single step is split at its line breaks. */
    private void read(List<SchemaNode> nodes, @Nullable String group, int depth) {
        for (SchemaNode node : nodes) {
            if (++visits > MAX_VISITS || depth > MAX_DEPTH) {
                return;
            }
            List<SchemaNode> inner = node.all("itemlistelement", "steps", "step", "item", "recipeinstructions");
            if (!inner.isEmpty()
                    && (node.hasType("howtosection") || node.text("text").isEmpty())) {
                String name = node.hasType("howtostep") ? "" : node.text("name").replaceFirst(" ?:$", "");
                read(inner, name.isEmpty() ? group : name, depth + 1);
            } else if (node.isItem() && nodes.size() > 1) {
                Stream.of("text", "description", "name", SchemaNode.ELEMENT_KEY)
                        .map(property -> node.all(property).stream()
                                .map(SchemaNode::line)
                                .collect(joining(" ")))
                        .filter(text -> !unnumbered(text).isEmpty())
                        .findFirst()
                        .ifPresent(text -> add(text, group));
            } else {
                (node.all("text").isEmpty() ? List.of(node) : node.all("text"))
                        .stream().flatMap(text -> text.lines().stream()).forEach(line -> add(line, group));
            }
        }
    }

    /** Removes the page's own step number, because the templates number the steps. */
    private void add(String line, @Nullable String group) {
        String text = unnumbered(line);
        if (!text.isEmpty()) {
            steps.add(new Line(text, group));
        }
    }

    public static String unnumbered(String line) {
        return NUMBERING.matcher(line).replaceFirst("").strip();
    }
}
