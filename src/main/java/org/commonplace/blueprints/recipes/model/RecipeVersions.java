package org.commonplace.blueprints.recipes.model;

import static java.util.stream.Collectors.joining;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.commonplace.blueprints.recipes.schema.DurationFormat;
import org.commonplace.blueprints.recipes.schema.Line;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.version.Snapshot;
import org.commonplace.core.version.VersionedKind;
import org.jspecify.annotations.Nullable;

/** A version of a recipe is its title, its content and its photo. The details are a JSON object, whose names are stored. */
@ApplicationScoped
public class RecipeVersions implements VersionedKind {
    @Inject
    RecipeService recipes;

    static Snapshot of(Recipe recipe) {
        RecipeContent content = recipe.content();
        Map<String, @Nullable Object> details = new TreeMap<>();
        details.put("description", content.description());
        details.put("servings", content.servings());
        details.put("makes", content.makes());
        details.put("prep_minutes", content.prepMinutes());
        details.put("cook_minutes", content.cookMinutes());
        details.put("total_minutes", content.totalMinutes());
        details.put("ingredients", RecipeBody.toJson(content.ingredients()));
        details.put("steps", RecipeBody.toJson(content.steps()));
        details.put("source_name", content.sourceName());
        details.put("source_url", content.sourceUrl());
        details.put(
                "photo_uuid",
                recipe.photo().map(photo -> photo.uuid().toString()).orElse(null));
        return new Snapshot(
                recipe.entry().title(),
                toText(content),
                RecipeBody.JSON.createObjectBuilder(details).build().toString());
    }

    /** Returns the description, the ingredients and the steps, as the editor has them. */
    public static String toText(RecipeContent content) {
        return Stream.of(
                        content.description(),
                        RecipeLineParser.toText(content.ingredients()),
                        RecipeLineParser.toText(content.steps()))
                .filter(part -> !part.isEmpty())
                .collect(joining("\n\n"));
    }

    @Override
    public String kind() {
        return recipes.kind();
    }

    @Override
    public Snapshot current(User author, EntryRef ref) {
        return of(recipes.readOwn(author, ref));
    }

    @Override
    public View view(User author, Snapshot snapshot) {
        JsonObject details = parse(snapshot);
        Function<String, String> minutes = name -> number(details, name)
                .map(value -> DurationFormat.format(value.intValue()))
                .orElse("");
        return new View(
                List.of(
                        new Section(msg("Title"), snapshot.title()),
                        new Section(msg("Description"), details.getString("description")),
                        new Section(msg("Ingredients"), RecipeLineParser.toText(lines(details, "ingredients"))),
                        new Section(msg("Steps"), RecipeLineParser.toText(lines(details, "steps"))),
                        new Section(
                                msg("Servings"),
                                number(details, "servings").map(String::valueOf).orElse("")),
                        new Section(msg("Makes"), details.getString("makes")),
                        new Section(msg("Preparing"), minutes.apply("prep_minutes")),
                        new Section(msg("Cooking"), minutes.apply("cook_minutes")),
                        new Section(msg("In all"), minutes.apply("total_minutes")),
                        new Section(
                                msg("Source"),
                                (details.getString("source_name") + " " + details.getString("source_url")).strip())),
                "");
    }

    @Override
    public Entry restore(User author, EntryRef ref, LongPredicate basedOn, Snapshot snapshot) {
        JsonObject details = parse(snapshot);
        Function<String, Optional<List<RecipeLineParser.LineChange>>> lineChanges =
                name -> Optional.of(lines(details, name).stream()
                        .map(line -> new RecipeLineParser.LineChange(
                                line.text(), Optional.of(Optional.ofNullable(line.group()))))
                        .toList());
        RecipeChange change = new RecipeChange(
                Optional.of(snapshot.title()),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.of(details.getString("description")),
                Optional.of(number(details, "servings")),
                Optional.of(details.getString("makes")),
                Optional.of(number(details, "prep_minutes")),
                Optional.of(number(details, "cook_minutes")),
                Optional.of(number(details, "total_minutes")),
                lineChanges.apply("ingredients"),
                lineChanges.apply("steps"),
                Optional.of(details.getString("source_name")),
                Optional.of(Optional.of(details.getString("source_url"))),
                Optional.of(Optional.ofNullable(details.getString("photo_uuid", null))));
        return recipes.update(author, ref, basedOn, change).entry();
    }

    private static JsonObject parse(Snapshot snapshot) {
        try (JsonReader reader = RecipeBody.JSON.createReader(new StringReader(snapshot.details()))) {
            return reader.readObject();
        }
    }

    private static List<Line> lines(JsonObject details, String name) {
        return RecipeBody.fromJson(details.getString(name));
    }

    private static Optional<Long> number(JsonObject details, String name) {
        return details.get(name) instanceof JsonNumber number ? Optional.of(number.longValue()) : Optional.empty();
    }
}
