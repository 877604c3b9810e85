package org.commonplace.blueprints.photos;

import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.photos.model.AlbumChange;
import org.commonplace.blueprints.photos.model.PhotoChange;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.media.Upload;
import org.commonplace.core.text.TagNames;
import org.commonplace.core.text.Texts;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.page.Form;

/**
 * The fields of the upload form, as typed.
 *
 * @param newAlbum the title of an album to create, which takes priority over the photos' {@code albumId}
 * @param description the new album's, or the photos' if there is no new album
 * @param media the UUIDs of the files that the form's script has uploaded
 */
public record UploadForm(
        PhotoForm photos,
        String albumKey,
        String newAlbum,
        String description,
        boolean shared,
        String media,
        List<Upload> file)
        implements Form {
    static UploadForm blank(AudienceForm audience, Optional<Entry> album, boolean shared) {
        return new UploadForm(
                new PhotoForm(
                        "",
                        "",
                        "",
                        audience,
                        album.map(entry -> String.valueOf(entry.id())).orElse(""),
                        ""),
                album.map(Entry::key).orElse(""),
                "",
                "",
                shared,
                "",
                List.of());
    }

    /** Several files need an album, so that they are one card. */
    boolean makesAlbum(int files) {
        return !Texts.looksEmpty(newAlbum) || (files > 1 && photos.albumId().isEmpty());
    }

    AlbumChange toAlbum(String fallbackTitle) {
        return AlbumChange.of(
                Texts.looksEmpty(newAlbum) ? fallbackTitle : newAlbum,
                description,
                TagNames.split(photos.tags()),
                photos.audience(),
                shared);
    }

    PhotoChange toChange(boolean inNewAlbum) {
        String alt = inNewAlbum ? photos.alt() : (description + " " + photos.alt()).strip();
        return PhotoChange.fromFields(
                photos.title(), alt, photos.tags(), photos.audience(), photos.albumId(), albumKey);
    }
}
