package org.commonplace.blueprints.photos.model;

import java.util.List;
import java.util.Optional;
import org.commonplace.core.entry.Visibility;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.json.JsonInput;

/** One change to many photos. An empty inner {@code albumId} takes them out of their albums. */
public record PhotoBatch(
        List<Long> ids,
        Optional<Visibility> visibility,
        Optional<List<Long>> groupIds,
        Optional<List<String>> addTags,
        Optional<Optional<Long>> albumId,
        Optional<String> albumKey,
        Optional<Boolean> delete)
        implements JsonInput {
    public static PhotoBatch of(List<Long> ids) {
        return new PhotoBatch(
                ids,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    public PhotoBatch deleting() {
        return new PhotoBatch(ids, visibility, groupIds, addTags, albumId, albumKey, Optional.of(true));
    }

    public PhotoBatch adding(List<String> tags) {
        return new PhotoBatch(ids, visibility, groupIds, Optional.of(tags), albumId, albumKey, delete);
    }

    public PhotoBatch addressedTo(AudienceForm audience) {
        return new PhotoBatch(ids, audience.toVisibility(), audience.toGroupIds(), addTags, albumId, albumKey, delete);
    }

    public PhotoBatch movedTo(Optional<Long> album) {
        return new PhotoBatch(ids, visibility, groupIds, addTags, Optional.of(album), albumKey, delete);
    }

    boolean changesAudience() {
        return visibility.isPresent() || groupIds.isPresent();
    }

    boolean edits() {
        return changesAudience() || addTags.isPresent() || albumId.isPresent();
    }
}
