package org.commonplace.blueprints.photos.imports;

import static org.commonplace.core.i18n.Message.msg;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.archive.JsonFile;
import org.commonplace.core.archive.JsonNode;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.text.Texts;

/** What Google Photos knew of a file, from the JSON beside it. */
record TakeoutSidecar(
        Optional<Instant> takenAt,
        String caption,
        boolean exists,
        boolean isTrashed,
        boolean isHidden,
        List<Message> notes) {
    static final TakeoutSidecar NONE = new TakeoutSidecar(Optional.empty(), "", false, false, false, List.of());

    private static final int MAX_CAPTION_LENGTH = 2_100;
    private static final Message FAVOURITE = msg("Left out its mark as a favourite");
    private static final Message PEOPLE = msg("Left out the names of the people in it");
    private static final Message COMMENTS = msg("Left out its comments and likes");

    /** If the JSON cannot be read, nobody knows whether the photo was hidden. */
    static TakeoutSidecar read(ArchiveFile file) {
        try {
            JsonNode json = JsonFile.read(file.markUsed());
            List<Message> notes = new ArrayList<>();
            if (json.isTrue("favorited")) {
                notes.add(FAVOURITE);
            }
            if (!json.get("people").isEmpty()) {
                notes.add(PEOPLE);
            }
            if (!json.get("sharedAlbumComments").isEmpty()) {
                notes.add(COMMENTS);
            }
            return new TakeoutSidecar(
                    json.get("photoTakenTime").get("timestamp").time(),
                    Texts.excerpt(json.text("description"), MAX_CAPTION_LENGTH),
                    true,
                    json.isTrue("trashed"),
                    json.isTrue("archived") || json.isTrue("inLockedFolder"),
                    List.copyOf(notes));
        } catch (Refusal unreadable) {
            return new TakeoutSidecar(Optional.empty(), "", true, false, true, List.of(unreadable.text()));
        }
    }

    /** Combines the sidecars of two copies of one photo. It is hidden if either says so. */
    TakeoutSidecar merge(TakeoutSidecar other) {
        return new TakeoutSidecar(
                takenAt.or(other::takenAt),
                caption.contains(other.caption) ? caption : (caption + "\n" + other.caption).strip(),
                exists || other.exists,
                isTrashed || other.isTrashed,
                isHidden || other.isHidden,
                Stream.concat(notes.stream(), other.notes.stream()).distinct().toList());
    }
}
