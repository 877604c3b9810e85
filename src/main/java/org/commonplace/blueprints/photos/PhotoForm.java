package org.commonplace.blueprints.photos;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.commonplace.blueprints.photos.model.Photo;
import org.commonplace.blueprints.photos.model.PhotoChange;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.media.Upload;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.page.Form;

/**
 * The fields of the upload form and of a photo's editor, as typed.
 *
 * @param newAlbum the title of an album to create, which takes priority over {@code albumId}
 * @param version the version that the editor opened
 */
public record PhotoForm(
        String title,
        String alt,
        String tags,
        AudienceForm audience,
        String albumId,
        String newAlbum,
        String version,
        List<Upload> file)
        implements Form {

    static PhotoForm blank(Optional<Entry> album, AudienceForm usual) {
        return new PhotoForm(
                "",
                "",
                "",
                album.map(Entry::audience).map(AudienceForm::of).orElse(usual),
                album.map(entry -> String.valueOf(entry.id())).orElse(""),
                "",
                "",
                List.of());
    }

    static PhotoForm of(Photo photo) {
        Entry entry = photo.entry();
        return new PhotoForm(
                entry.title(),
                photo.alt(),
                String.join(", ", entry.tags()),
                AudienceForm.of(entry.audience()),
                Objects.toString(photo.albumId(), ""),
                "",
                String.valueOf(entry.version()),
                List.of());
    }

    /** Returns this form with the photo's album selected, so that later uploads do not create the new album again. */
    PhotoForm withAlbumOf(Photo photo) {
        return new PhotoForm(title, alt, tags, audience, Objects.toString(photo.albumId(), ""), "", version, file);
    }

    PhotoChange toChange() {
        return PhotoChange.fromFields(title, alt, tags, audience, albumId);
    }
}
