package org.commonplace.blueprints.recipes.schema;

import jakarta.json.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a recipe as schema.org JSON-LD, which other recipe apps and {@link RecipeExtractor} can read. */
public final class RecipeJsonLdWriter {
    private RecipeJsonLdWriter() {}

    /** The result is safe inside a {@code script} element, because every less-than sign is escaped. */
    public static String write(SchemaRecipe recipe, String author, String address, Instant published) {
        RecipeContent content = recipe.content();
        Map<String, Object> data = item("Recipe", "@context", "https://schema.org");
        put(data, "name", recipe.title());
        put(data, "url", address);
        put(data, "author", item("Person", "name", author));
        put(data, "datePublished", published.toString());
        put(data, "description", content.description());
        put(data, "image", recipe.picture());
        put(data, "keywords", String.join(", ", recipe.tags()));
        put(
                data,
                "recipeYield",
                Stream.of(Objects.toString(content.servings(), ""), content.makes())
                        .filter(text -> !text.isEmpty())
                        .toList());
        put(data, "prepTime", duration(content.prepMinutes()));
        put(data, "cookTime", duration(content.cookMinutes()));
        put(data, "totalTime", duration(content.minutes().orElse(null)));
        put(
                data,
                "recipeIngredient",
                content.ingredients().stream().map(Line::text).toList());
        put(data, "recipeInstructions", sections(content.steps(), text -> item("HowToStep", "text", text)));
        if (content.ingredients().stream().anyMatch(line -> line.group() != null)) {
            put(data, "hasPart", sections(content.ingredients(), text -> item("CreativeWork", "text", text)));
        }
        if (!content.sourceName().isEmpty() || !content.sourceUrl().isEmpty()) {
            Map<String, Object> source = item("CreativeWork", "name", content.sourceName());
            put(source, "url", content.sourceUrl());
            put(data, "isBasedOn", source);
        }
        put(data, "sdPublisher", item("Organization", "name", RecipeExtractor.PUBLISHER));
        return Json.createObjectBuilder(data).build().toString().replace("<", "\\u003c");
    }

    private static List<Object> sections(List<Line> lines, Function<String, Object> item) {
        List<Object> all = new ArrayList<>();
        for (Line.Group group : Line.grouped(lines)) {
            List<Object> items =
                    group.lines().stream().map(Line::text).map(item).toList();
            if (group.heading() == null) {
                all.addAll(items);
            } else {
                Map<String, Object> section = item("HowToSection", "name", group.heading());
                put(section, "itemListElement", items);
                all.add(section);
            }
        }
        return all;
    }

    private static Map<String, Object> item(String type, String property, String value) {
        Map<String, Object> item = new LinkedHashMap<>(Map.of("@type", type));
        put(item, property, value);
        return item;
    }

    private static void put(Map<String, Object> item, String property, Object value) {
        if (!value.equals("") && !value.equals(List.of())) {
            item.put(property, value);
        }
    }

    private static String duration(@Nullable Integer minutes) {
        return minutes == null ? "" : Duration.ofMinutes(minutes).toString();
    }
}
