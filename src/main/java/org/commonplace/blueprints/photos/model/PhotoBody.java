package org.commonplace.blueprints.photos.model;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.time.ZoneOffset;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.group.GroupIds;
import org.commonplace.core.media.Media;
import org.commonplace.core.store.Cursor;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** Stores the media file, alt text, date and album of a photo. It shares the id of the photo's entry. */
@Entity
@DynamicUpdate // Writes only changed columns, so an edit does not write back the id of a deleted album.
@Table(name = "photos")
public class PhotoBody {
    @Id
    private long id;

    @ManyToOne(optional = false)
    private Media media;

    private String alt;
    private @Nullable Long albumId;
    private long place;

    @Enumerated(EnumType.STRING)
    private @Nullable Visibility ceilingVisibility;

    private String ceilingGroups;

    /** A local time, stored as if it were UTC. */
    private Instant datedAt;

    /** These repeat parts of the date, because the databases extract them by the session's time zone and without an index. */
    @Column(nullable = false)
    private int takenMonth;

    @Column(nullable = false)
    private int takenDay;

    protected PhotoBody() {}

    PhotoBody(Photo photo) {
        Audience ceiling = photo.placement().ceiling();
        id = photo.entry().id();
        media = photo.media();
        alt = photo.alt();
        albumId = photo.albumId();
        place = photo.placement().place();
        ceilingVisibility = ceiling == null ? null : ceiling.visibility();
        ceilingGroups = ceiling == null ? "" : GroupIds.format(ceiling.groupIds());
        datedAt = photo.datedAt().toInstant(ZoneOffset.UTC);
        takenMonth = photo.datedAt().getYear() * 100 + photo.datedAt().getMonthValue();
        takenDay = dayNumber(MonthDay.from(photo.datedAt()));
    }

    public static Photo join(Entry entry, PhotoBody body) {
        Audience ceiling = body.ceilingVisibility == null
                ? null
                : new Audience(body.ceilingVisibility, GroupIds.parse(body.ceilingGroups), false);
        return new Photo(
                entry,
                body.media,
                body.alt,
                LocalDateTime.ofInstant(body.datedAt, ZoneOffset.UTC),
                new Photo.Placement(body.albumId, body.place, ceiling));
    }

    static int dayNumber(MonthDay day) {
        return day.getMonthValue() * 100 + day.getDayOfMonth();
    }

    long id() {
        return id;
    }

    Cursor dateCursor() {
        return new Cursor(datedAt, id);
    }

    Cursor placeCursor() {
        return new Cursor(place, id);
    }
}
