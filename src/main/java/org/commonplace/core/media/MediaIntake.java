package org.commonplace.core.media;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.picture.Cut;
import org.commonplace.core.picture.Format;
import org.commonplace.core.picture.FormatDetector;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.core.store.TransactionRunner;
import org.commonplace.core.text.ByteSizeFormatter;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.video.VideoFailure;
import org.commonplace.core.video.VideoInfo;

/** Stores an upload as a media file's folder and database row. If any step fails, nothing is kept. */
@ExtensionApi
@ApplicationScoped
public class MediaIntake {
    @PersistenceContext
    EntityManager em;

    @Inject
    MediaFolder folder;

    @Inject
    MediaQueryService library;

    @Inject
    MediaCleanupJob cleanup;

    @Inject
    UserService users;

    @Inject
    TransactionRunner transactions;

    @Inject
    Limits limits;

    @Inject
    Clock clock;

    @Inject
    MediaProcessors processors;

    @Inject
    Jobs jobs;

    /** Adds a picture for a text that is still being written. Until an entry uses it, only its owner can see it. */
    public Media add(User owner, Upload upload) {
        return add(owner, upload, Cut.WHOLE, media -> media);
    }

    /**
     * Adds a picture. Call it outside any transaction, because image processing is slow.
     *
     * @param use runs in the transaction that writes the row; if it fails, the picture is not kept
     */
    public <T> T add(User owner, Upload upload, Cut cut, Function<Media, T> use) {
        return add(owner, upload, MediaCategory.PICTURE, cut, use);
    }

    /** Like {@link #add(User, Upload, Cut, Function)}, for a file of any of the accepted categories. A job converts a video afterwards. */
    @Internal
    public <T> T addAny(User owner, Upload upload, Set<MediaCategory> accepted, Function<Media, T> use) {
        MediaCategory category = MediaCategory.of(FormatDetector.detect(upload.file()), accepted);
        if (upload.size() > category.maxBytes(limits)) {
            throw new Refusal.TooLarge(
                    "file",
                    msg("A file cannot be larger than {size}", ByteSizeFormatter.message(category.maxBytes(limits))));
        }
        return add(owner, upload, category, Cut.WHOLE, use);
    }

    private <T> T add(User owner, Upload upload, MediaCategory category, Cut cut, Function<Media, T> use) {
        checkQuota(owner, upload.size());
        MediaFolder.StagedUpload staged = folder.stageUpload();
        try {
            Media media = Disk.call(() -> store(owner, upload, category, cut, staged));
            T result = transactions.call(() -> {
                // The owner's row is locked, so that concurrent uploads cannot exceed the quota together.
                checkQuota(users.lock(owner), media.bytes());
                em.persist(media);
                if (media.isVideo()) {
                    jobs.add(VideoConversionJob.TYPE, media.uuid());
                }
                return use.apply(media);
            });
            Disk.delete(staged.workDir());
            return result;
        } catch (RuntimeException failure) {
            // An unconfirmed commit may have succeeded, so after an outage the cleanup job decides what to delete.
            if (!SqlFailures.isOutage(failure)) {
                cleanup.cleanUpUpload(staged.workDir());
            }
            throw failure;
        }
    }

    /** Copies a picture for a new owner. It uses the display copy, because only the source's owner may have the original. */
    public Media copy(User owner, Media source) {
        Path file = folder.newUploadPath();
        try {
            Disk.call(() -> Files.copy(folder.file(source, Rendition.DISPLAY), file));
            return add(owner, new Upload("", file, file.toFile().length()));
        } finally {
            Disk.delete(file);
        }
    }

    private Media store(User owner, Upload upload, MediaCategory category, Cut cut, MediaFolder.StagedUpload staged)
            throws IOException {
        if (upload.size() == 0) {
            throw new Refusal.Invalid("file", msg("The file is empty"));
        }
        Path original = Files.move(upload.file(), staged.files().resolve(ExternalNames.of(Rendition.ORIGINAL)));
        Format detected = FormatDetector.detect(original);
        Format format = category == MediaCategory.ATTACHMENT && detected != Format.PDF ? Format.BINARY : detected;
        // A cropped picture has no checksum, so that it is never taken for another upload of the whole one.
        Media blank = new Media(
                staged.uuid(),
                owner,
                upload.name(),
                format,
                cut == Cut.WHOLE ? Secrets.checksum(original) : "",
                clock.instant());
        Media media = switch (category) {
            case PICTURE ->
                blank.asPicture(processors.images().process(original, cut, staged.files(), staged.workDir()));
            case VIDEO -> blank.asVideo(probe(owner, original, format, staged.workDir()));
            case ATTACHMENT -> blank.asAttachment();
        };
        media.addBytes(folder.moveIntoPlace(staged));
        return media;
    }

    /** Reads the size and the date now, so that the video has its place in a page before it is converted. */
    private Optional<VideoInfo> probe(User owner, Path video, Format format, Path workDir) throws IOException {
        if (!processors.ffmpeg().isAvailable()) {
            throw new Refusal.Invalid(
                    "file", msg("This site cannot take videos until ffmpeg is installed on its server"));
        }
        try {
            VideoInfo info =
                    processors.ffmpeg().probe(video, format, owner.timeZone().orElse(ZoneOffset.UTC), workDir);
            if (info.duration().toSeconds() > limits.videoMinutes() * 60L) {
                throw new Refusal.TooLarge(
                        "file",
                        msg(
                                "A video cannot be longer than {limit, plural, one {# minute} other {# minutes}}",
                                limits.videoMinutes()));
            }
            return Optional.of(info);
        } catch (VideoFailure.ConversionException unreadable) {
            return Optional.empty();
        }
    }

    /** Refuses more bytes than the member has room for. Deleting makes room at once, because the bin may hold as much again. */
    @Internal
    public void checkQuota(User owner, long more) {
        long quota = limits.quotaBytes();
        long stored = quota == 0 ? 0 : library.bytesUsedBy(owner);
        if (quota == 0 || stored + more <= quota) {
            return;
        }
        long used = stored - Math.min(quota, library.bytesRetainedFor(owner));
        if (used + more > quota) {
            throw new Refusal.TooLarge(
                    "file",
                    msg(
                            "This would exceed your quota of {quota} for pictures, videos and attachments, of which {used} is used. Delete some to make room, and empty the bin",
                            ByteSizeFormatter.message(quota),
                            ByteSizeFormatter.message(used)));
        }
    }
}
