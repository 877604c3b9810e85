package org.commonplace.blueprints.recipes.model;

import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonReader;
import jakarta.json.spi.JsonProvider;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.recipes.amount.IngredientWords;
import org.commonplace.blueprints.recipes.schema.Line;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.media.Media;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** Stores the recipe-specific fields of an entry. It has the same id as the entry. */
@Entity
@Table(name = "recipes")
@DynamicUpdate // Without this, each edit would rewrite copiedFrom, even while the original is being deleted.
public class RecipeBody {
    /** The provider is cached, because looking it up takes longer than reading a recipe. */
    static final JsonProvider JSON = JsonProvider.provider();

    @Id
    private long id;

    private String description;
    private @Nullable Integer servings;
    private String makes;
    private @Nullable Integer prepMinutes;
    private @Nullable Integer cookMinutes;
    private @Nullable Integer totalMinutes;
    private String ingredients;
    private String steps;

    /** The words of the ingredients, for the filter. */
    @Column(nullable = false)
    private String ingredientWords;

    private String sourceName;
    private String sourceUrl;

    @ManyToOne
    private @Nullable Media photo;

    private @Nullable Long copiedFrom;
    private String copiedAuthor;

    protected RecipeBody() {}

    RecipeBody(Recipe recipe) {
        RecipeContent content = recipe.content();
        id = recipe.entry().id();
        description = content.description();
        servings = content.servings();
        makes = content.makes();
        prepMinutes = content.prepMinutes();
        cookMinutes = content.cookMinutes();
        totalMinutes = content.totalMinutes();
        ingredients = toJson(content.ingredients());
        steps = toJson(content.steps());
        ingredientWords = wordsOf(content.ingredients());
        sourceName = content.sourceName();
        sourceUrl = content.sourceUrl();
        photo = recipe.photo().orElse(null);
        copiedFrom = recipe.origin().entryId();
        copiedAuthor = recipe.origin().author();
    }

    public static Recipe join(Entry entry, RecipeBody body) {
        return new Recipe(
                entry,
                new RecipeContent(
                        body.description,
                        body.servings,
                        body.makes,
                        body.prepMinutes,
                        body.cookMinutes,
                        body.totalMinutes,
                        fromJson(body.ingredients),
                        fromJson(body.steps),
                        body.sourceName,
                        body.sourceUrl),
                Optional.ofNullable(body.photo),
                new Recipe.Origin(body.copiedFrom, body.copiedAuthor));
    }

    void indexIngredients() {
        ingredientWords = wordsOf(fromJson(ingredients));
    }

    private static String wordsOf(List<Line> lines) {
        return IngredientWords.index(lines.stream().map(Line::text));
    }

    static String toJson(List<Line> lines) {
        JsonArrayBuilder array = JSON.createArrayBuilder();
        lines.forEach(line -> array.add(JSON.createArrayBuilder(Arrays.asList(line.text(), line.group()))));
        return array.build().toString();
    }

    static List<Line> fromJson(String json) {
        try (JsonReader reader = JSON.createReader(new StringReader(json))) {
            return reader.readArray().getValuesAs(JsonArray.class).stream()
                    .map(pair -> new Line(pair.getString(0), pair.getString(1, null)))
                    .toList();
        }
    }
}
