package org.commonplace.blueprints.photos;

import java.util.Objects;
import org.commonplace.blueprints.photos.model.Photo;
import org.commonplace.blueprints.photos.model.PhotoChange;
import org.commonplace.core.entry.Entry;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.page.Form;

/**
 * The fields of a photo's editor, as typed.
 *
 * @param version the version that the editor opened
 */
public record PhotoForm(String title, String alt, String tags, AudienceForm audience, String albumId, String version)
        implements Form {
    static PhotoForm of(Photo photo) {
        Entry entry = photo.entry();
        return new PhotoForm(
                entry.title(),
                photo.alt(),
                String.join(", ", entry.tags()),
                AudienceForm.of(entry.audience()),
                Objects.toString(photo.albumId(), ""),
                String.valueOf(entry.version()));
    }

    PhotoChange toChange() {
        return PhotoChange.fromFields(title, alt, tags, audience, albumId, "");
    }
}
