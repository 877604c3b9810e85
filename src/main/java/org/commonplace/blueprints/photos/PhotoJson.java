package org.commonplace.blueprints.photos;

import java.time.Instant;
import java.time.OffsetDateTime;
import org.commonplace.blueprints.photos.model.Photo;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.picture.Extent;
import org.commonplace.web.entry.EntryHead;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.file.MediaStatus;
import org.commonplace.web.file.Pictures;
import org.commonplace.web.json.Inline;
import org.commonplace.web.json.JsonOutput;
import org.jspecify.annotations.Nullable;

/** A photo or a video in the API. The size is that of the original after rotation. {@code album_id} is null for everyone except the owner. */
public record PhotoJson(
        @Inline EntryHead head,
        String alt,
        int width,
        int height,
        @Nullable Instant takenAt,
        @Nullable String camera,
        boolean animated,
        @Inline MediaStatus status,
        @Nullable Long albumId,
        Pictures.Urls urls)
        implements JsonOutput {

    static PhotoJson of(Photo photo, Viewer viewer, Kinds kinds, Pictures pictures) {
        Media media = photo.media();
        Extent extent = media.extent(Rendition.ORIGINAL);
        return new PhotoJson(
                EntryHead.of(photo.entry(), kinds),
                photo.alt(),
                extent.width(),
                extent.height(),
                media.takenAt().map(OffsetDateTime::toInstant).orElse(null),
                media.camera().isEmpty() ? null : media.camera(),
                media.isAnimated(),
                MediaStatus.of(media),
                media.belongsTo(viewer) ? photo.albumId() : null,
                pictures.urls(media, photo.entry().key()));
    }
}
