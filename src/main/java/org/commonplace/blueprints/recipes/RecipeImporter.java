package org.commonplace.blueprints.recipes;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.function.Supplier;
import org.commonplace.blueprints.recipes.schema.Dish;
import org.commonplace.blueprints.recipes.schema.Found;
import org.commonplace.blueprints.recipes.schema.RecipePage;
import org.commonplace.core.Problems;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.fetch.Fetcher;
import org.commonplace.core.fetch.GuardedClient;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaIntake;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.Texts;

/** Creates a recipe from the schema.org data in an external page. */
@ApplicationScoped
public class RecipeImporter {
    @Inject
    RecipeWriter recipeService;

    @Inject
    Fetcher fetcher;

    @Inject
    MediaIntake intake;

    @Inject
    Limits limits;

    /** If {@code photo} is false, no URL in the page is fetched. */
    public record Choices(Visibility visibility, boolean photo) {}

    public Recipe fromAddress(User author, String address, Choices options) {
        Found found = fetcher.fetch(
                address,
                limits.pageBytes(),
                (body, fetched) -> RecipePage.extract(
                        body::bytes, fetched.contentType(), fetched.address().toString()));
        return add(author, found, options);
    }

    /** The address is the URL that the page was saved from, or empty. */
    public Recipe fromPage(User author, Supplier<byte[]> page, String contentType, String address, Choices options) {
        String from = address.isBlank() ? "" : GuardedClient.parse(address).toString();
        return add(author, RecipePage.extract(page, contentType, from), options);
    }

    private Recipe add(User author, Found found, Choices options) {
        String title = Texts.oneLine(found.title());
        Outline outline = new Outline(
                title.codePointCount(0, title.length()) > limits.titleLength()
                        ? Texts.excerpt(title, limits.titleLength() - 1)
                        : title,
                found.tags(),
                options.visibility());
        Dish dish = DishRules.truncateToLimits(found.content(), limits);
        recipeService.validate(outline, dish, new Problems());
        Optional<Media> photo = Optional.of(found.picture())
                .filter(picture -> options.photo() && !picture.isEmpty())
                .flatMap(picture -> RecipeWriter.optionalPhoto(() ->
                        fetcher.fetch(picture, limits.photoBytes(), (body, fetched) -> intake.add(author, body))));
        return recipeService.add(author, outline, dish, photo, Recipe.Origin.NONE);
    }
}
