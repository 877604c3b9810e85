package org.commonplace.blueprints.photos.model;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.imports.Candidate;
import org.commonplace.core.imports.ImportFolder;
import org.commonplace.core.imports.ImportRun;
import org.commonplace.core.imports.ImportStep;
import org.commonplace.core.imports.ImportedEntryService;
import org.commonplace.core.imports.ImportedFields;
import org.commonplace.core.media.DuplicateFinder;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.media.MediaIntake;
import org.commonplace.core.media.Upload;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.TransactionRunner;
import org.commonplace.core.text.Texts;

/** Writes the photos and albums of an import. They keep their dates, and notify nobody. */
@ApplicationScoped
public class PhotoImportService {
    /** No time zone is further from UTC. */
    private static final long MAX_OFFSET_SECONDS = 14 * 3600;

    private static final int OFFSET_STEP_SECONDS = 15 * 60;
    private static final int MAX_CLOCK_ERROR_SECONDS = 120;

    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    ImportedEntryService imported;

    @Inject
    ImportFolder folder;

    @Inject
    MediaIntake intake;

    @Inject
    DuplicateFinder duplicates;

    @Inject
    PhotoService photos;

    @Inject
    AlbumService albums;

    @Inject
    TransactionRunner transactions;

    @Inject
    Limits limits;

    @Inject
    Clock clock;

    @Inject
    Changes changes;

    /** {@code source} identifies it in every export of its product. */
    public record ForeignAlbum(
            String source,
            String title,
            String description,
            List<String> tags,
            Optional<Instant> date,
            AlbumOrder order) {}

    /**
     * A photo or video as its export describes it.
     *
     * @param takenAt the time that the source shows for it
     * @param roughDate the date to use if neither the source nor the file has one
     * @param mayRepeat whether it is imported even if its author has uploaded the same file
     */
    public record ForeignPhoto(
            String source,
            ArchiveFile file,
            String caption,
            List<String> tags,
            Optional<Instant> takenAt,
            Optional<Instant> roughDate,
            Optional<String> albumSource,
            boolean mayRepeat) {}

    public static boolean fitsCaption(String text) {
        return text.codePointCount(0, text.length()) <= PhotoService.MAX_ALT_LENGTH;
    }

    public void takeAlbum(ImportRun run, Candidate candidate, ForeignAlbum album) {
        run.take(
                candidate,
                () -> imported.find(run.author(), album.source()).isPresent(),
                step -> transactions.run(() -> {
                    String description =
                            ImportedFields.description(album.description(), limits.noteLength(), step::note);
                    Outline outline = new Outline(
                            ImportedFields.title(album.title(), description, limits, step::note),
                            ImportedFields.tags(album.tags(), step::note),
                            step.audience());
                    Instant date = notInTheFuture(album.date().orElseGet(() -> run.fallbackDate(Optional.empty())));
                    Entry entry = entries.createImported(
                            run.author(),
                            albums.kind(),
                            outline.revision(Texts.oneLine(description), description, date),
                            date,
                            date);
                    em.persist(new AlbumBody(new Album(entry, description, false, album.order(), null)));
                    imported.remember(entry, album.source());
                    step.created(entry);
                }));
    }

    public void takePhoto(ImportRun run, Candidate candidate, ForeignPhoto photo) {
        User author = run.author();
        run.take(
                candidate,
                () -> imported.find(author, photo.source())
                        .filter(earlier -> !belongsInAlbum(earlier, photo))
                        .isPresent(),
                step -> {
                    Optional<Entry> earlier = imported.find(author, photo.source());
                    if (earlier.isPresent()) {
                        transactions.run(() -> moveIntoAlbum(earlier.get(), photo, step));
                        return;
                    }
                    long limit = (candidate.noun().equals("video") ? MediaCategory.VIDEO : MediaCategory.PICTURE)
                            .maxBytes(limits);
                    folder.unpack(photo.file(), limit, upload -> {
                        if (!photo.mayRepeat() && isPublished(author, upload)) {
                            step.skip(msg("uploaded before"));
                            return upload;
                        }
                        return intake.addAny(author, upload, MediaCategory.VISUAL, media -> {
                            create(run, media, photo, step);
                            return upload;
                        });
                    });
                });
    }

    private boolean isPublished(User author, Upload upload) {
        List<Long> copies = duplicates.find(author, upload, MediaCategory.VISUAL).stream()
                .map(Media::id)
                .toList();
        return !copies.isEmpty()
                && transactions.call(() -> new Select<>(em, PhotoBody.class)
                                .where("e.media.id in :media", Map.of("media", copies))
                                .count()
                        > 0);
    }

    /** An export that is imported one part at a time can bring a photo before its album. */
    private static boolean belongsInAlbum(Entry earlier, ForeignPhoto photo) {
        return photo.albumSource().isPresent() && earlier.collectionId().isEmpty() && earlier.version() == 1;
    }

    private void moveIntoAlbum(Entry earlier, ForeignPhoto foreign, ImportStep step) {
        Optional<Entry> album = lockAlbum(earlier.author(), foreign);
        Photo photo = photos.lock(earlier.id()).orElseThrow(Refusal.Missing::new);
        if (album.isEmpty() || !album.get().audience().includes(photo.entry().audience())) {
            step.skip(ImportRun.IMPORTED_BEFORE);
            return;
        }
        photo.entry().setCollectionId(album.get().id());
        changes.invalidate(Changes.Reach.LISTS);
        em.merge(new PhotoBody(new Photo(
                photo.entry(),
                photo.media(),
                photo.alt(),
                photo.datedAt(),
                placementIn(album).withCeiling(step.isLimited() ? photo.entry().audience() : null))));
        step.updated(photo.entry());
    }

    private void create(ImportRun run, Media media, ForeignPhoto photo, ImportStep step) {
        User author = run.author();
        ZoneId zone = author.timeZone().orElse(ZoneOffset.UTC);
        Optional<OffsetDateTime> known = photo.takenAt()
                .map(time -> localTime(time, media.takenAt(), zone))
                .or(media::takenAt);
        known.ifPresent(media::setTakenAt);
        if (known.isEmpty()) {
            step.note(msg("It has no date, so its date here is a guess"));
        }
        OffsetDateTime taken = known.orElseGet(() -> photo.roughDate()
                .orElseGet(() -> run.fallbackDate(photo.file().modified()))
                .atZone(zone)
                .toOffsetDateTime());
        Instant date = notInTheFuture(taken.toInstant());
        Optional<Entry> album = lockAlbum(author, photo);
        Audience audience =
                album.map(found -> step.audience().intersect(found.audience())).orElseGet(step::audience);
        String caption = ImportedFields.description(photo.caption(), PhotoService.MAX_ALT_LENGTH, step::note);
        Outline outline = new Outline("", ImportedFields.tags(photo.tags(), step::note), audience);
        Entry entry = entries.createImported(
                author, photos.kind(), new PhotoService.Caption(outline, caption).revision(media, date), date, date);
        entry.setCollectionId(album.map(Entry::id).orElse(null));
        // The ceiling keeps a photo that was hidden at its source hidden when its album is shared.
        em.persist(new PhotoBody(new Photo(
                entry,
                media,
                caption,
                taken.toLocalDateTime(),
                placementIn(album).withCeiling(album.isPresent() && step.isLimited() ? audience : null))));
        imported.remember(entry, photo.source());
        step.created(entry);
    }

    /** The source gives an instant, and the camera a local time. If they differ by a time zone's offset, that is the photo's zone. */
    static OffsetDateTime localTime(Instant instant, Optional<OffsetDateTime> camera, ZoneId fallback) {
        long seconds = camera.map(
                        time -> Duration.between(instant, time.toLocalDateTime().toInstant(ZoneOffset.UTC))
                                .toSeconds())
                .orElse(Long.valueOf(Integer.MAX_VALUE));
        long offset = Math.round((double) seconds / OFFSET_STEP_SECONDS) * OFFSET_STEP_SECONDS;
        return Math.abs(offset) <= MAX_OFFSET_SECONDS && Math.abs(seconds - offset) <= MAX_CLOCK_ERROR_SECONDS
                ? instant.atOffset(ZoneOffset.ofTotalSeconds((int) offset))
                : instant.atZone(fallback).toOffsetDateTime();
    }

    private Optional<Entry> lockAlbum(User author, ForeignPhoto photo) {
        return photo.albumSource()
                .flatMap(source -> imported.findId(author, source))
                .flatMap(entries::lock)
                .filter(album -> !album.isInTrash());
    }

    private Photo.Placement placementIn(Optional<Entry> album) {
        return album.map(found -> new Photo.Placement(found.id(), clock.millis(), null))
                .orElse(Photo.Placement.NONE);
    }

    private Instant notInTheFuture(Instant time) {
        return Collections.min(List.of(time.truncatedTo(ChronoUnit.MILLIS), clock.instant()));
    }
}
