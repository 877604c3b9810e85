package org.commonplace.blueprints.recipes.imports;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.commonplace.blueprints.recipes.model.RecipeService;
import org.commonplace.blueprints.recipes.model.RecipeValidator;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.archive.Archive;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.fetch.UrlFetcher;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.imports.Candidate;
import org.commonplace.core.imports.ImportFolder;
import org.commonplace.core.imports.ImportRun;
import org.commonplace.core.imports.ImportStep;
import org.commonplace.core.imports.ImportedEntryService;
import org.commonplace.core.imports.ImportedFields;
import org.commonplace.core.imports.Importer;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaIntake;
import org.commonplace.core.media.Upload;
import org.commonplace.core.picture.Format;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.store.TransactionRunner;

/** The base of the importers that read recipes. A subclass passes each to {@link #take}. */
abstract class RecipeExportImporter implements Importer {
    private static final int MAX_FILES_PROBED = 200;

    @Inject
    RecipeService recipes;

    @Inject
    ImportedEntryService imported;

    @Inject
    ImportFolder folder;

    @Inject
    MediaIntake intake;

    @Inject
    UrlFetcher fetcher;

    @Inject
    TransactionRunner transactions;

    @Inject
    Limits limits;

    @Inject
    Clock clock;

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.MEMBERS_BY_DEFAULT, Trait.REMOTE_PICTURES);
    }

    @Override
    public Message count(String noun, long number) {
        return noun.equals("picture")
                ? msg("{count, plural, one {# picture} other {# pictures}}", number)
                : msg("{count, plural, one {# recipe} other {# recipes}}", number);
    }

    static boolean hasJson(Archive archive, Predicate<String> head) {
        return archive.candidates("json")
                .limit(MAX_FILES_PROBED)
                .map(ArchiveFile::headText)
                .anyMatch(head);
    }

    /** Returns the picture of this name in the folder. The others there are its smaller copies, and need no line in the report. */
    static Optional<ArchiveFile> pictureIn(Archive archive, String folder, String name) {
        List<ArchiveFile> pictures = archive.filesIn(folder).stream()
                .filter(file -> Format.isNamedLikeOne(file.name()))
                .toList();
        pictures.stream()
                .filter(file -> file.name().matches("(thumb\\d*|(min|tiny)-original|" + name + ")\\.\\w+"))
                .forEach(ArchiveFile::markUsed);
        return pictures.stream()
                .filter(file -> file.name().startsWith(name + "."))
                .max(Comparator.comparing(ArchiveFile::size));
    }

    void take(ForeignRecipe recipe, ArchiveFile origin, ImportRun run) {
        List<Message> notes = new ArrayList<>(recipe.notes());
        RecipeContent whole = recipe.content(run::translate);
        RecipeContent content = RecipeValidator.truncateToLimits(whole, limits);
        if (!content.equals(whole)) {
            notes.add(msg("Its description, its yield or the name of its source was too long, and was cut"));
        }
        String title = ImportedFields.title(recipe.title(), content.sourceName(), limits, notes::add);
        List<String> tags = ImportedFields.tags(recipe.tags(), notes::add);
        boolean fetches = recipe.picture().isEmpty() && !recipe.pictureUrl().isEmpty();
        if (fetches && !run.options().fetchMedia()) {
            notes.add(msg("Its picture is on another site, and was not fetched"));
        }
        recipes.validate(new Outline(title, tags, Visibility.PRIVATE), content, new Problems());
        String source = name() + " " + recipe.source();
        run.take(
                new Candidate("recipe", title, recipe.limit(), false, notes),
                () -> imported.find(run.author(), source).isPresent(),
                step -> {
                    Optional<Media> photo = storePicture(recipe, run, step);
                    Instant date = recipe.date()
                            .filter(clock.instant()::isAfter)
                            .orElseGet(() -> run.fallbackDate(origin.modified()))
                            .truncatedTo(ChronoUnit.MILLIS);
                    transactions.run(() -> {
                        Entry entry = recipes.addImported(
                                run.author(), new Outline(title, tags, step.audience()), content, photo, date);
                        imported.remember(entry, source);
                        step.created(entry);
                    });
                });
    }

    private Optional<Media> storePicture(ForeignRecipe recipe, ImportRun run, ImportStep step) {
        Function<Upload, Media> store = upload -> intake.add(run.author(), upload);
        try {
            Optional<Media> photo = recipe.picture()
                    .map(picture -> picture.store(folder, limits.photoBytes(), store))
                    .or(() -> Optional.of(recipe.pictureUrl())
                            .filter(url -> !url.isEmpty() && run.options().fetchMedia())
                            .map(url -> fetcher.fetch(url, limits.photoBytes(), (body, fetched) -> store.apply(body))));
            step.count("picture", photo.stream().count());
            return photo;
        } catch (Refusal.Throttled busy) {
            throw busy;
        } catch (Refusal refusal) {
            step.note(msg("Left out its picture. {reason}", refusal.text()));
            return Optional.empty();
        }
    }
}
