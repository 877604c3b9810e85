package org.commonplace.blueprints.recipes.model;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.blueprints.recipes.schema.RecipeExtractor;
import org.commonplace.blueprints.recipes.schema.SchemaRecipe;
import org.commonplace.core.Problems;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.fetch.GuardedHttpClient;
import org.commonplace.core.fetch.UrlFetcher;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaIntake;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.Texts;

/** Creates a recipe from the schema.org data in an external page. */
@ApplicationScoped
public class RecipeImporter {
    @Inject
    RecipeService recipeService;

    @Inject
    UrlFetcher fetcher;

    @Inject
    MediaIntake intake;

    @Inject
    Limits limits;

    @Inject
    Entries entries;

    /** If {@code photo} is false, no URL in the page is fetched. */
    public record ImportOptions(Optional<Visibility> visibility, Optional<List<Long>> groupIds, boolean photo) {}

    public Recipe fromAddress(User author, String address, ImportOptions options) {
        SchemaRecipe found = fetcher.fetch(
                address,
                limits.pageBytes(),
                (body, fetched) -> RecipeExtractor.extract(
                        body::bytes, fetched.contentType(), fetched.address().toString()));
        return add(author, found, options);
    }

    /** The address is the URL that the page was saved from, or empty. */
    public Recipe fromPage(
            User author, Supplier<byte[]> page, String contentType, String address, ImportOptions options) {
        String from = address.isBlank() ? "" : GuardedHttpClient.parse(address).toString();
        return add(author, RecipeExtractor.extract(page, contentType, from), options);
    }

    private Recipe add(User author, SchemaRecipe found, ImportOptions options) {
        String title = Texts.oneLine(found.title());
        Problems problems = new Problems();
        Outline outline = new Outline(
                title.codePointCount(0, title.length()) > limits.titleLength()
                        ? Texts.excerpt(title, limits.titleLength() - 1)
                        : title,
                found.tags(),
                entries.blankOutline().audience().with(options.visibility(), options.groupIds(), problems));
        RecipeContent content = RecipeValidator.truncateToLimits(found.content(), limits);
        recipeService.validate(outline, content, problems);
        Optional<Media> photo = Optional.of(found.picture())
                .filter(picture -> options.photo() && !picture.isEmpty())
                .flatMap(picture -> RecipeService.optionalPhoto(() ->
                        fetcher.fetch(picture, limits.photoBytes(), (body, fetched) -> intake.add(author, body))));
        return recipeService.add(author, outline, content, photo, Recipe.Origin.NONE);
    }
}
