package org.commonplace.blueprints.recipes.model;

import static org.commonplace.core.i18n.Message.msg;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.commonplace.blueprints.recipes.amount.Fraction;
import org.commonplace.blueprints.recipes.amount.Ingredient;
import org.commonplace.blueprints.recipes.amount.UnitSystem;
import org.commonplace.blueprints.recipes.schema.Line;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.text.Texts;
import org.commonplace.kit.Link;
import org.commonplace.web.request.QueryParameters;
import org.jspecify.annotations.Nullable;

/** Presents a recipe at the scale and in the unit system that a reader requested. */
public record ScaledRecipe(RecipeContent content, Fraction factor, UnitSystem units) {
    /** Holds an ingredient line for display. {@code scaled} is false only if the line needed scaling but was not understood. */
    public record DisplayLine(String text, @Nullable String group, Ingredient ingredient, boolean scaled) {}

    /** Parses the values from a query or a form. Empty values leave the recipe as it was written. */
    public static ScaledRecipe asked(RecipeContent content, String servings, String scale, String units) {
        UnitSystem system =
                units.isEmpty() ? UnitSystem.WRITTEN : ExternalNames.parse(UnitSystem.class, units, "units");
        if (servings.isEmpty()) {
            return new ScaledRecipe(content, scale.isEmpty() ? Fraction.ONE : parseNumber(scale, "scale"), system);
        }
        if (content.servings() == null) {
            throw new Refusal.Invalid(
                    "servings",
                    msg("This recipe does not say how many it serves. Ask for a scale, such as 2, instead"));
        }
        return new ScaledRecipe(
                content, parseNumber(servings, "servings").dividedBy(Fraction.of(content.servings(), 1)), system);
    }

    private static Fraction parseNumber(String text, String field) {
        // A comma before three digits may separate thousands, so it is refused.
        return Optional.of(Texts.asciiDigits(text))
                .filter(digits -> digits.matches("\\d{1,5}(\\.\\d{1,6}|,\\d{1,2})?"))
                .map(digits -> Fraction.of(digits.replace(',', '.')))
                .filter(number -> number.value() > 0 && number.value() <= RecipeContent.MAX_SERVINGS)
                .orElseThrow(() -> new Refusal.Invalid(
                        field,
                        field.equals("scale")
                                ? msg("Scale must be a number above 0 and at most {max}", RecipeContent.MAX_SERVINGS)
                                : msg(
                                        "Servings must be a number above 0 and at most {max}",
                                        RecipeContent.MAX_SERVINGS)));
    }

    /** Returns the amount of both together. The other must be the same recipe. */
    public ScaledRecipe plus(ScaledRecipe other) {
        return new ScaledRecipe(content, factor.plus(other.factor), units);
    }

    public boolean isScaled() {
        return !factor.equals(Fraction.ONE);
    }

    public Optional<BigDecimal> servings() {
        return Optional.ofNullable(content.servings())
                .map(number -> factor.times(Fraction.of(number, 1)).decimal());
    }

    public String makes() {
        return Ingredient.parse(content.makes()).times(factor).text(UnitSystem.WRITTEN);
    }

    public DisplayLine displayLine(Line line) {
        Ingredient ingredient = Ingredient.parse(line.text()).times(factor);
        return new DisplayLine(
                ingredient.text(units),
                line.group(),
                ingredient,
                !isScaled() || ingredient.amount().isPresent());
    }

    /** Returns the name and value of the query parameter that requests this scale. */
    public Map.Entry<String, BigDecimal> asked() {
        return servings()
                .map(number -> Map.entry("servings", number))
                .orElseGet(() -> Map.entry("scale", factor.decimal()));
    }

    /** Adds the scale and units to a link, so that another view of the recipe shows the same amounts. */
    public Link withScaleAndUnits(Link link) {
        return link.query(asked().getKey(), isScaled() ? asked().getValue() : null)
                .query("units", units == UnitSystem.WRITTEN ? null : ExternalNames.of(units));
    }

    /** Reads {@code servings}, {@code scale} and {@code units} from the query. */
    public static ScaledRecipe requested(RecipeContent content, QueryParameters query) {
        return asked(
                content,
                query.get("servings").orElse(""),
                query.get("scale").orElse(""),
                query.get("units").orElse(""));
    }
}
