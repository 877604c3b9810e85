package org.commonplace.blueprints.photos.model;

import java.util.List;
import java.util.Optional;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.text.TagNames;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.json.JsonInput;

/**
 * A request to create or update a photo. Omitted fields keep their values. An empty inner value removes the title or the album.
 *
 * @param albumKey the key of another member's unlisted album
 */
public record PhotoChange(
        Optional<Optional<String>> title,
        Optional<String> alt,
        Optional<List<String>> tags,
        Optional<Visibility> visibility,
        Optional<List<Long>> groupIds,
        Optional<Optional<Long>> albumId,
        Optional<String> albumKey)
        implements JsonInput {
    /** Parses the text fields of a form or an API upload. */
    public static PhotoChange fromFields(
            String title, String alt, String tags, AudienceForm audience, String albumId, String albumKey) {
        return new PhotoChange(
                Optional.of(Optional.of(title)),
                Optional.of(alt),
                Optional.of(TagNames.split(tags)),
                audience.toVisibility(),
                audience.toGroupIds(),
                Optional.of(parseAlbumId(albumId)),
                Optional.of(albumKey).filter(key -> !key.isEmpty()));
    }

    public static Optional<Long> parseAlbumId(String field) {
        if (!field.matches("[0-9]{0,18}")) {
            throw AlbumService.notOpen();
        }
        return field.isEmpty() ? Optional.empty() : Optional.of(Long.valueOf(field));
    }

    /** Returns this change for a photo that goes into the album and takes the album's audience. */
    PhotoChange following(long album) {
        return new PhotoChange(
                title, alt, tags, Optional.empty(), Optional.empty(), Optional.of(Optional.of(album)), albumKey);
    }

    Outline.Change outline() {
        return new Outline.Asked(title.map(text -> text.orElse("")), tags, visibility, groupIds);
    }
}
