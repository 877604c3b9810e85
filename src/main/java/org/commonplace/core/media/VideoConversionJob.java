package org.commonplace.core.media;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.commonplace.core.Disk;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.picture.Cut;
import org.commonplace.core.picture.ProcessedImage;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.store.TransactionRunner;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.video.Ffmpeg;
import org.commonplace.core.video.VideoFailure;

/** Makes a video's MP4 and stills. The row changes last, so a run that is interrupted at any point is simply repeated. */
@ApplicationScoped
public class VideoConversionJob implements JobHandler {
    static final String TYPE = "media.convert_video";

    private static final int MAX_KILLS = 3;
    private static final Logger LOG = Logger.getLogger(VideoConversionJob.class.getName());

    @PersistenceContext
    EntityManager em;

    @Inject
    MediaQueryService library;

    @Inject
    MediaFolder folder;

    @Inject
    MediaProcessors processors;

    @Inject
    TransactionRunner transactions;

    @Inject
    Changes changes;

    @Inject
    Limits limits;

    /** A restart forgets these, because stopping the server kills ffmpeg too. */
    private final Map<UUID, Integer> kills = new ConcurrentHashMap<>();

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public boolean isSlow() {
        return true;
    }

    @Override
    public void run(String uuid) {
        library.byUuid(UUID.fromString(uuid))
                .filter(media -> media.state() == MediaState.PROCESSING)
                .ifPresent(this::convert);
    }

    private void convert(Media media) {
        MediaFolder.StagedUpload staged = folder.stageConversion(media);
        try {
            Ffmpeg.Converted converted = processors
                    .ffmpeg()
                    .convert(
                            folder.file(media, Rendition.ORIGINAL),
                            media.format(Rendition.ORIGINAL),
                            Duration.ofMinutes(limits.videoMinutes()),
                            staged.workDir());
            ProcessedImage poster =
                    processors.images().process(converted.poster(), Cut.WHOLE, staged.files(), staged.workDir());
            Files.move(converted.video(), staged.files().resolve(ExternalNames.of(Rendition.VIDEO)));
            long bytes = folder.addFiles(media.uuid(), staged.files());
            finish(media, row -> {
                row.markReady(poster, converted.duration());
                row.addBytes(bytes);
            });
        } catch (VideoFailure.ConversionException e) {
            LOG.info(() -> "The video %s was not converted. %s".formatted(media.uuid(), e.getMessage()));
            finish(media, row -> row.markFailed(e.failure()));
        } catch (Ffmpeg.KilledException e) {
            if (kills.merge(media.uuid(), 1, Integer::sum) < MAX_KILLS) {
                throw new UncheckedIOException(e);
            }
            finish(media, row -> row.markFailed(VideoFailure.KILLED));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            Disk.delete(staged.workDir());
        }
    }

    /** The video may have been deleted meanwhile, or converted by another node. */
    private void finish(Media media, Consumer<Media> change) {
        kills.remove(media.uuid());
        transactions.run(() -> Optional.ofNullable(em.find(Media.class, media.id(), LockModeType.PESSIMISTIC_WRITE))
                .filter(row -> row.state() == MediaState.PROCESSING)
                .ifPresent(row -> {
                    change.accept(row);
                    changes.invalidate(Changes.Reach.PAGES);
                }));
    }
}
