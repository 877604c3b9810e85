package org.commonplace.blueprints.photos.model;

import java.util.List;
import java.util.Optional;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.text.TagNames;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.json.JsonInput;

/** A request to create or update a photo. Omitted fields keep their values. An empty inner value removes the title or the album. */
public record PhotoChange(
        Optional<Optional<String>> title,
        Optional<String> alt,
        Optional<List<String>> tags,
        Optional<Visibility> visibility,
        Optional<List<Long>> groupIds,
        Optional<Optional<Long>> albumId)
        implements JsonInput {

    /** Parses the text fields of a form or an API upload. */
    public static PhotoChange fromFields(String title, String alt, String tags, AudienceForm audience, String albumId) {
        if (!albumId.matches("\\d{0,18}")) {
            throw AlbumService.notOwnAlbum();
        }
        return new PhotoChange(
                Optional.of(Optional.of(title)),
                Optional.of(alt),
                Optional.of(TagNames.split(tags)),
                audience.toVisibility(),
                audience.toGroupIds(),
                Optional.of(albumId.isEmpty() ? Optional.empty() : Optional.of(Long.valueOf(albumId))));
    }

    static PhotoChange ofAudience(Audience audience) {
        return new PhotoChange(
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.of(audience.visibility()),
                Optional.of(audience.groupIds()),
                Optional.empty());
    }

    Outline.Change outline() {
        return new Outline.Asked(title.map(text -> text.orElse("")), tags, visibility, groupIds);
    }
}
