package org.commonplace.blueprints.photos;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonplace.blueprints.photos.model.Album;
import org.commonplace.blueprints.photos.model.AlbumPreviewService;
import org.commonplace.blueprints.photos.model.AlbumService;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.media.Media;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.entry.Export;
import org.commonplace.web.kind.ServiceKind;

@PhotosBinding
@ApplicationScoped
public class AlbumKind extends ServiceKind<AlbumService> {
    @Inject
    AlbumPreviewService previews;

    @Inject
    CurrentUser current;

    public AlbumKind() {
        super("photos.album", "photos/albumCard.jte");
    }

    @Override
    public boolean isCollection() {
        return true;
    }

    @Override
    public Map<Long, ?> cardDetails(List<Entry> entries) {
        return previews.of(current.viewer(), entries);
    }

    @Override
    public Map<Long, Media> previewPictures(Viewer viewer, List<Entry> entries) {
        Map<Long, Media> covers = new HashMap<>();
        previews.of(viewer, entries)
                .forEach((id, preview) -> preview.cover().ifPresent(cover -> covers.put(id, cover.media())));
        return covers;
    }

    @Override
    public void export(Export export) throws IOException {
        Album album = service.read(export.author(), export.ref());
        export.markdown(
                Map.of("shared", album.shared(), "order", ExternalNames.of(album.order())), album.description());
    }
}
