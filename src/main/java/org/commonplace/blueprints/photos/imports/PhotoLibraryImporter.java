package org.commonplace.blueprints.photos.imports;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.inject.Inject;
import java.util.Set;
import org.commonplace.blueprints.photos.model.PhotoImportService;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.imports.Importer;

/** The base of the importers that read photos. Their photos were not public on the web as they would be here, so they start private. */
abstract class PhotoLibraryImporter implements Importer {
    private static final Set<String> VIDEO_EXTENSIONS = Set.of("mp4", "m4v", "mov", "webm", "3gp");

    @Inject
    PhotoImportService photos;

    static boolean isVideo(ArchiveFile file) {
        return VIDEO_EXTENSIONS.contains(file.extension());
    }

    static String nounOf(ArchiveFile file) {
        return isVideo(file) ? "video" : "photo";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.PRIVATE_BY_DEFAULT);
    }

    @Override
    public Message count(String noun, long number) {
        return switch (noun) {
            case "album" -> msg("{count, plural, one {# album} other {# albums}}", number);
            case "video" -> msg("{count, plural, one {# video} other {# videos}}", number);
            default -> msg("{count, plural, one {# photo} other {# photos}}", number);
        };
    }
}
