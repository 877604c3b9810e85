package org.commonplace.core.media;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.picture.Format;
import org.commonplace.core.picture.processing.MetadataStripper;
import org.commonplace.core.text.ExternalNames;

/** Provides the copy of a media file that its readers download. The caller checks that the viewer may see it. */
@ApplicationScoped
public class DownloadService {
    private static final Logger LOG = Logger.getLogger(DownloadService.class.getName());

    @Inject
    MediaFolder folder;

    @Inject
    MediaProcessors processors;

    /** A file that is ready to send. A picture's metadata is left out while it is written, so its size is not known in advance. */
    public record Source(Path file, boolean isPicture) {
        public void writeTo(OutputStream out) throws IOException {
            if (isPicture) {
                MetadataStripper.copy(file, out);
            } else {
                Files.copy(file, out);
            }
        }
    }

    /** Returns empty for a video that is not ready, and for a file that is missing. Throws {@link Refusal.Throttled} while the HEIC converter is busy. */
    public Optional<Source> sourceOf(Media media) {
        Path original = folder.file(media, Rendition.ORIGINAL);
        Path file = switch (media.category()) {
            case PICTURE -> media.format(Rendition.ORIGINAL) == Format.HEIC ? converted(media, original) : original;
            case VIDEO -> folder.file(media, Rendition.VIDEO);
            case ATTACHMENT -> original;
        };
        return Optional.of(new Source(file, media.category() == MediaCategory.PICTURE))
                .filter(source -> media.state() == MediaState.READY && Files.isRegularFile(file));
    }

    /** A HEIC picture is converted for its first download, and the result is kept. If that fails, the display copy has to do. */
    private Path converted(Media media, Path original) {
        Path kept = folder.file(media, Rendition.DOWNLOAD);
        try {
            if (Files.notExists(kept)) {
                convert(media, original);
            }
            return kept;
        } catch (IOException | UncheckedIOException | Refusal.Invalid e) {
            LOG.log(Level.FINE, "A HEIC picture was not converted for a download", e);
            return folder.file(media, Rendition.DISPLAY);
        }
    }

    private void convert(Media media, Path original) throws IOException {
        MediaFolder.StagedUpload staged = folder.stageConversion(media);
        try {
            Path converted = processors.heic().convert(original, media.format(Rendition.DOWNLOAD), staged.workDir());
            try (OutputStream out = new BufferedOutputStream(
                    Files.newOutputStream(staged.files().resolve(ExternalNames.of(Rendition.DOWNLOAD))))) {
                MetadataStripper.copyUpright(converted, out);
            }
            folder.addFiles(media.uuid(), staged.files());
        } finally {
            Disk.delete(staged.workDir());
        }
    }
}
