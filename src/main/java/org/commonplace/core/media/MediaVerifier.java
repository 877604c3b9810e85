package org.commonplace.core.media;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.commonplace.core.Refusal;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.store.Select;

/** Compares the media files on the disk with their rows. One call checks the UUIDs with one prefix, so that it ends in good time. */
@ApplicationScoped
public class MediaVerifier {
    @PersistenceContext
    EntityManager em;

    @Inject
    MediaFolder folder;

    public enum Fault {
        MISSING,
        /** The original has another checksum, or the files together have another size. */
        CHANGED,
        /** The folder has no row. It is also seen for a moment during an upload or a deletion. */
        UNUSED
    }

    /** The path is relative to the data directory. */
    public record Finding(String path, Fault fault) {}

    public record Result(long files, List<Finding> findings) {}

    public Result check(String prefix) {
        if (!prefix.matches("[0-9a-f]{2}")) {
            throw new Refusal.Invalid("prefix", msg("{field} must be one of {values}", "prefix", "00–ff"));
        }
        Set<UUID> unused = new TreeSet<>(folder.stored(prefix));
        List<Finding> findings = new ArrayList<>();
        long files = 0;
        for (Media media : select(
                        "e.uuid between :low and :high",
                        Map.of(
                                "low", UUID.fromString(prefix + "000000-0000-0000-0000-000000000000"),
                                "high", UUID.fromString(prefix + "ffffff-ffff-ffff-ffff-ffffffffffff")))
                .all()) {
            unused.remove(media.uuid());
            files += media.category().storedFiles(media.state()).size();
            List<Finding> found = check(media);
            // The row may have been deleted while the files before it were read.
            if (!found.isEmpty()
                    && select("e.id = :id", Map.of("id", media.id())).count() > 0) {
                findings.addAll(found);
            }
        }
        unused.forEach(uuid -> findings.add(new Finding(pathOf(uuid), Fault.UNUSED)));
        return new Result(files, findings);
    }

    private List<Finding> check(Media media) {
        List<Finding> findings = new ArrayList<>();
        long bytes = 0;
        for (Rendition rendition : media.category().storedFiles(media.state())) {
            Path file = folder.file(media, rendition);
            String path = pathOf(media.uuid()) + "/" + file.getFileName();
            bytes += file.toFile().length();
            if (!Files.isRegularFile(file)) {
                findings.add(new Finding(path, Fault.MISSING));
            } else if (rendition == Rendition.ORIGINAL && !hasChecksum(file, media.checksum())) {
                findings.add(new Finding(path, Fault.CHANGED));
            }
        }
        return findings.isEmpty() && bytes != media.bytes()
                ? List.of(new Finding(pathOf(media.uuid()), Fault.CHANGED))
                : findings;
    }

    /** Avatars and the pictures from release 0.1.0 have no checksum. */
    private static boolean hasChecksum(Path file, String expected) {
        try {
            return Secrets.checksum(file).equals(expected) || expected.isEmpty();
        } catch (IOException unreadable) {
            return false;
        }
    }

    private Select<Media> select(String condition, Map<String, ?> values) {
        return new Select<>(em, Media.class).where(condition, values);
    }

    private static String pathOf(UUID uuid) {
        return "media/%.2s/%s".formatted(uuid, uuid);
    }
}
