package org.commonplace.core.upload;

import static java.util.stream.Collectors.toMap;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.media.DuplicateFinder;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.media.MediaIntake;
import org.commonplace.core.media.MediaQueryService;
import org.commonplace.core.media.MediaState;
import org.commonplace.core.media.MediaUseService;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.media.Upload;
import org.commonplace.core.text.Texts;

/** Stores the files of a form while it is still being filled in. Until an entry shows such a file, only its owner can see it. */
@ApplicationScoped
public class PendingMediaService {
    public static final int MAX_FILES = 1_000;

    @Inject
    MediaIntake intake;

    @Inject
    MediaQueryService library;

    @Inject
    MediaUseService uses;

    @Inject
    DuplicateFinder duplicates;

    @Inject
    ResumableUploadService resumable;

    /** The files of a form that could be stored, and why the others could not. */
    public record Collected(List<Media> media, Problems rejected) {}

    /** Stores a file, or returns the member's earlier copy of it. An attachment counts as a copy only under the same name. */
    public Media store(User owner, Upload upload, Set<MediaCategory> accepted) {
        return firstUsable(duplicates.find(owner, upload, accepted), upload)
                .orElseGet(() -> intake.addAny(owner, upload, accepted, stored -> {
                    // Two copies may have been uploaded at once. This runs under the lock of their owner, so the second
                    // one finds the first.
                    Media first = firstUsable(duplicates.copiesOf(owner, stored), upload)
                            .orElse(stored);
                    if (first.id() != stored.id()) {
                        uses.deleteIfUnused(stored);
                    }
                    return first;
                }));
    }

    private Optional<Media> firstUsable(List<Media> copies, Upload upload) {
        return copies.stream()
                .filter(media -> media.state() != MediaState.FAILED)
                .filter(media -> media.category() != MediaCategory.ATTACHMENT
                        || media.fileName(Rendition.DOWNLOAD).equals(upload.name()))
                .filter(media -> uses.touchAndLock(media.id()))
                .findFirst();
    }

    /** Like {@link #store}, for a file that may have been sent in parts. The request can be repeated. The parts of a file that is refused are deleted. */
    public Media finish(User owner, List<Upload> sent, String upload, Set<MediaCategory> accepted) {
        try {
            return resumable
                    .resultOf(owner, upload)
                    .flatMap(Texts::uuid)
                    .flatMap(uuid ->
                            library.ownedBy(owner, List.of(uuid)).stream().findFirst())
                    .orElseGet(() -> resumable.use(owner, sent, upload, file -> store(owner, file, accepted)));
        } catch (Refusal.Invalid | Refusal.TooLarge refusal) {
            resumable.discardIfPresent(owner, upload);
            throw refusal;
        }
    }

    /**
     * Returns a form's files in order, each once: first those that its script has uploaded, and then those that it contains.
     *
     * @param uploaded UUIDs with commas between them
     * @param photos the files from the field for pictures and videos, which never become attachments
     */
    public Collected collect(
            User owner, String uploaded, List<Upload> photos, List<Upload> attachments, Set<MediaCategory> accepted) {
        List<Upload> sent = Stream.concat(photos.stream(), attachments.stream()).toList();
        List<UUID> uuids = Stream.of(uploaded.split(",", -1))
                .flatMap(text -> Texts.uuid(text).stream())
                .distinct()
                .toList();
        if (uuids.size() + sent.size() > MAX_FILES) {
            throw new Refusal.Invalid("file", msg("Choose at most {limit} files at a time", MAX_FILES));
        }
        Map<UUID, Media> own = library.ownedBy(owner, uuids).stream()
                .filter(media -> accepted.contains(media.category()))
                .collect(toMap(Media::uuid, media -> media));
        Problems rejected = new Problems()
                .check(
                        own.size() == uuids.size(),
                        "file",
                        msg("A file that you uploaded has expired or been deleted. Choose it again"));
        Map<UUID, Media> all = new LinkedHashMap<>();
        uuids.stream().filter(own::containsKey).forEach(uuid -> all.put(uuid, own.get(uuid)));
        for (Upload upload : sent) {
            try {
                Media media = store(owner, upload, photos.contains(upload) ? MediaCategory.VISUAL : accepted);
                all.putIfAbsent(media.uuid(), media);
            } catch (Refusal refusal) {
                rejected.add(
                        "file",
                        sent.size() == 1 ? refusal.text() : msg("{file}: {problem}", upload.name(), refusal.text()));
            }
        }
        return new Collected(List.copyOf(all.values()), rejected);
    }
}
