package org.commonplace.core.media;

import static java.util.Objects.requireNonNullElse;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.function.Function;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.picture.Cut;
import org.commonplace.core.picture.ProcessedImage;
import org.commonplace.core.picture.processing.HeicConverter;
import org.commonplace.core.picture.processing.ImageProcessor;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.core.store.TransactionRunner;
import org.commonplace.core.text.ByteSizeFormatter;
import org.commonplace.core.text.ExternalNames;

/** Stores an upload as a picture's files and database row. If any step fails, nothing is kept. */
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

    private ImageProcessor processor;

    @PostConstruct
    void open() {
        processor = new ImageProcessor(
                limits.photoMegapixels(),
                Runtime.getRuntime().maxMemory() / 3,
                new HeicConverter(requireNonNullElse(System.getenv("PATH"), "")));
    }

    @PreDestroy
    void close() {
        processor.close();
    }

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
        checkQuota(owner, upload.size());
        MediaFolder.StagedUpload staged = folder.stageUpload();
        try {
            Media media = Disk.call(() -> store(owner, upload, cut, staged));
            T result = transactions.call(() -> {
                // The owner's row is locked, so that concurrent uploads cannot exceed the quota together.
                checkQuota(users.lock(owner), media.bytes());
                em.persist(media);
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

    private Media store(User owner, Upload upload, Cut cut, MediaFolder.StagedUpload staged) throws IOException {
        Path original = Files.move(upload.file(), staged.files().resolve(ExternalNames.of(Rendition.ORIGINAL)));
        ProcessedImage processed = processor.process(original, cut, staged.files(), staged.workDir());
        return new Media(staged.uuid(), owner, upload.name(), processed, folder.moveIntoPlace(staged), clock.instant());
    }

    private void checkQuota(User owner, long more) {
        long quota = limits.quotaBytes();
        long used = quota == 0 ? 0 : library.bytesUsedBy(owner);
        if (quota > 0 && used + more > quota) {
            throw new Refusal.TooLarge(
                    "file",
                    msg(
                            "This would exceed your quota of {quota} for pictures, of which {used} is used. Delete some to make room",
                            ByteSizeFormatter.of(quota),
                            ByteSizeFormatter.of(used)));
        }
    }
}
