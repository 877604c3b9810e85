package org.commonplace.core.media;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.commonplace.core.Disk;
import org.commonplace.core.account.User;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.picture.FormatDetector;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.TransactionRunner;

/** Notices that a member has uploaded the same file before. It never looks at another member's files, or at those in the bin. */
@ApplicationScoped
public class DuplicateFinder {
    @PersistenceContext
    EntityManager em;

    @Inject
    MediaFolder folder;

    @Inject
    TransactionRunner transactions;

    /** Returns the member's usable media with the same content, oldest first. A picture from before checksums is found only under the same name. */
    public List<Media> find(User owner, Upload upload, Set<MediaCategory> accepted) {
        MediaCategory category = MediaCategory.of(FormatDetector.detect(upload.file()), accepted);
        List<Media> same = select(owner, "e.checksum = :value", Disk.call(() -> Secrets.checksum(upload.file())));
        Stream<Media> older = select(
                        owner,
                        "e.checksum = '' and e.fileName = :value and not exists (select a.id from User a where a.avatar = e.uuid)",
                        upload.name())
                .stream()
                .filter(media -> hasContent(folder.file(media, Rendition.ORIGINAL), upload));
        return Stream.concat(older, same.stream())
                .filter(media -> media.category() == category && media.state() != MediaState.FAILED)
                .toList();
    }

    /** Returns the member's media with the same content as this one, which is among them, oldest first. */
    public List<Media> copiesOf(User owner, Media media) {
        return media.checksum().isEmpty()
                ? List.of(media)
                : select(owner, "e.checksum = :value", media.checksum()).stream()
                        .filter(copy -> copy.category() == media.category())
                        .toList();
    }

    private List<Media> select(User owner, String condition, String value) {
        return transactions.call(() -> new Select<>(em, Media.class)
                .where("e.ownerId = :owner and " + condition, Map.of("owner", owner.id(), "value", value))
                .where(MediaQueryService.NOT_IN_TRASH, Map.of())
                .all());
    }

    private static boolean hasContent(Path stored, Upload upload) {
        return stored.toFile().length() == upload.size() && Disk.call(() -> Files.mismatch(stored, upload.file())) < 0;
    }
}
