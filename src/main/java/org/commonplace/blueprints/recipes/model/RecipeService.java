package org.commonplace.blueprints.recipes.model;

import static java.util.stream.Collectors.joining;
import static org.commonplace.core.i18n.Message.mark;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.commonplace.blueprints.recipes.amount.Ingredient;
import org.commonplace.blueprints.recipes.schema.Line;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Revision;
import org.commonplace.core.kind.AbstractKindService;
import org.commonplace.core.kind.KindService;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.media.MediaIntake;
import org.commonplace.core.media.MediaQueryService;
import org.commonplace.core.text.Texts;
import org.commonplace.core.version.Snapshot;

/** Validates and saves recipes for the editor, the API, imports and copies. */
@ApplicationScoped
public class RecipeService extends AbstractKindService<Recipe, RecipeBody, RecipeChange>
        implements KindService.Creator<Recipe, RecipeChange> {
    private static final Logger LOG = Logger.getLogger(RecipeService.class.getName());

    @Inject
    MediaQueryService library;

    @Inject
    MediaIntake intake;

    public RecipeService() {
        super(mark("recipe"), RecipeBody.class, RecipeBody::new);
    }

    @Override
    protected Recipe join(Viewer viewer, Entry entry, RecipeBody body) {
        return RecipeBody.join(entry, body);
    }

    @Override
    public Recipe create(User author, RecipeChange change) {
        Problems problems = new Problems();
        Outline outline = entries.blankOutline().with(change, limits, problems);
        RecipeContent content = change.applyTo(RecipeContent.BLANK, problems);
        validate(outline, content, problems);
        return add(author, outline, content, resolvePhoto(author, change, Optional.empty()), Recipe.Origin.NONE);
    }

    @Override
    public Recipe update(User author, EntryRef ref, LongPredicate basedOn, RecipeChange change) {
        return lockAndUpdate(author, ref, basedOn, before -> {
            Entry entry = before.entry();
            Problems problems = new Problems();
            Outline outline = Outline.of(entry).with(change, limits, problems);
            RecipeContent content = change.applyTo(before.content(), problems);
            validate(outline, content, problems);
            Recipe recipe = new Recipe(entry, content, resolvePhoto(author, change, before.photo()), before.origin());
            entries.revise(entry, revision(outline, content, recipe.photo(), entry.date()));

            return recipe;
        });
    }

    /** The picture is copied too, so that the copy keeps it when the original is deleted. */
    public Recipe copy(User author, EntryRef ref) {
        Recipe source = read(Viewer.of(author), ref);
        Entry entry = source.entry();
        Optional<Media> photo = source.photo().flatMap(picture -> optionalPhoto(() -> intake.copy(author, picture)));
        return transactions.call(() -> {
            Recipe copy = add(
                    author,
                    Outline.of(entry).forCopy(),
                    source.content(),
                    photo,
                    new Recipe.Origin(entry.id(), entry.author().username()));
            entries.findAndLock(Viewer.of(author), ref);
            return copy;
        });
    }

    /** Returns empty if the picture is rejected, so that the recipe is still saved without it. */
    static Optional<Media> optionalPhoto(Supplier<Media> picture) {
        try {
            return Optional.of(picture.get());
        } catch (Refusal refusal) {
            LOG.fine(() -> "A recipe goes without its picture: " + refusal.getMessage());
            return Optional.empty();
        }
    }

    public void validate(Outline outline, RecipeContent content, Problems problems) {
        problems.check(!outline.title().isEmpty(), "title", msg("Title cannot be empty"));
        RecipeValidator.validate(content, limits, problems);
        problems.refuseIfAny();
    }

    /** Saves a new recipe. The caller must have validated it. */
    public Recipe add(
            User author, Outline outline, RecipeContent content, Optional<Media> photo, Recipe.Origin origin) {
        return insert(
                author,
                revision(outline, content, photo, clock.instant()),
                entry -> new Recipe(entry, content, photo, origin));
    }

    /** Saves a recipe with its own date, in the caller's transaction, and notifies nobody. The caller must have validated it. */
    public Entry addImported(User author, Outline outline, RecipeContent content, Optional<Media> photo, Instant date) {
        Entry entry = entries.createImported(author, kind(), revision(outline, content, photo, date), date, date);
        em.persist(new RecipeBody(new Recipe(entry, content, photo, Recipe.Origin.NONE)));
        return entry;
    }

    private Optional<Media> resolvePhoto(User author, RecipeChange change, Optional<Media> before) {
        return change.photoUuid().isEmpty()
                ? before
                : change.photoUuid()
                        .get()
                        .map(name -> Texts.uuid(name)
                                .flatMap(uuid -> library.ownedBy(author, List.of(uuid)).stream()
                                        .filter(media -> media.category() == MediaCategory.PICTURE)
                                        .findFirst())
                                .orElseThrow(() -> new Refusal.Invalid(
                                        "photo_uuid", msg("The photo must be a picture of your own"))));
    }

    /** If a recipe has no description, the names of its ingredients are used as its summary. */
    private static Revision revision(
            Outline outline, RecipeContent content, Optional<Media> photo, Instant publishedAt) {
        String summary = content.description().isEmpty()
                ? content.ingredients().stream()
                        .limit(30)
                        .map(line -> Ingredient.parse(line.text()).name())
                        .collect(joining(", "))
                : Texts.oneLine(content.description());
        String text = Stream.concat(content.ingredients().stream(), content.steps().stream())
                .map(Line::text)
                .collect(joining("\n", content.description() + "\n" + content.sourceName() + "\n", ""));
        Revision revision = outline.revision(summary, text, publishedAt);
        return photo.map(picture -> revision.showing(picture.uuid())).orElse(revision);
    }

    @Override
    protected Optional<Snapshot> snapshot(Recipe recipe) {
        return Optional.of(RecipeVersions.of(recipe));
    }
}
