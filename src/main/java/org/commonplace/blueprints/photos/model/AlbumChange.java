package org.commonplace.blueprints.photos.model;

import java.util.List;
import java.util.Optional;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Visibility;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.json.JsonInput;

/** A request to create or update an album. Omitted fields keep their values. With {@code applyToPhotos} its audience becomes its photos' too. */
public record AlbumChange(
        Optional<String> title,
        Optional<String> description,
        Optional<List<String>> tags,
        Optional<Visibility> visibility,
        Optional<List<Long>> groupIds,
        Optional<Boolean> shared,
        Optional<AlbumOrder> order,
        Optional<Optional<Long>> coverId,
        Optional<Boolean> applyToPhotos)
        implements Outline.Change, JsonInput {
    public static AlbumChange of(
            String title, String description, List<String> tags, AudienceForm audience, boolean shared) {
        return new AlbumChange(
                Optional.of(title),
                Optional.of(description),
                Optional.of(tags),
                audience.toVisibility(),
                audience.toGroupIds(),
                Optional.of(shared),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    public static AlbumChange ofCover(long photoId) {
        return ofLayout(Optional.empty(), Optional.of(Optional.of(photoId)));
    }

    static AlbumChange ofLayout(Optional<AlbumOrder> order, Optional<Optional<Long>> coverId) {
        return new AlbumChange(
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                order,
                coverId,
                Optional.empty());
    }

    public AlbumChange with(Optional<AlbumOrder> newOrder, boolean toEveryPhoto) {
        return new AlbumChange(
                title, description, tags, visibility, groupIds, shared, newOrder, coverId, Optional.of(toEveryPhoto));
    }
}
