package org.commonplace.blueprints.photos;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonplace.blueprints.photos.model.AlbumService;
import org.commonplace.blueprints.photos.model.Photo;
import org.commonplace.blueprints.photos.model.PhotoBody;
import org.commonplace.blueprints.photos.model.PhotoService;
import org.commonplace.core.content.PictureEmbedder;
import org.commonplace.core.entry.Details;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.i18n.Message;
import org.commonplace.web.entry.Export;
import org.commonplace.web.kind.ServiceKind;

@PhotosBinding
@ApplicationScoped
public class PhotoKind extends ServiceKind<PhotoService> {
    @Inject
    AlbumService albums;

    @Inject
    Details details;

    public PhotoKind() {
        super("photos.photo", "photos/card.jte");
    }

    @Override
    public Map<Long, Photo> cardDetails(List<Entry> entries) {
        return details.joined(entries, PhotoBody.class, PhotoBody::join);
    }

    @Override
    public Map<Long, String> bodies(List<Entry> entries) {
        return cardDetails(entries).values().stream()
                .collect(toMap(
                        photo -> photo.entry().id(),
                        photo -> PictureEmbedder.html(photo.media(), photo.description(Message::toString))));
    }

    @Override
    public void export(Export export) throws IOException {
        Photo photo = service.read(export.author(), export.ref());
        Map<String, String> frontMatter =
                new HashMap<>(Map.of("alt", photo.alt(), "camera", photo.media().camera()));
        photo.media().takenAt().ifPresent(time -> frontMatter.put("taken", time.toString()));
        albums.albumOf(export.author(), photo, null)
                .ifPresent(album -> frontMatter.put("album", album.entry().title()));
        export.markdown(frontMatter, "![](" + export.picture(photo.media()) + ")\n");
    }
}
