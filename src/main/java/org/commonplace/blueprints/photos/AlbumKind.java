package org.commonplace.blueprints.photos;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.commonplace.blueprints.photos.model.AlbumService;
import org.commonplace.blueprints.photos.model.PhotoQueryService;
import org.commonplace.core.entry.Entry;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.entry.Export;
import org.commonplace.web.kind.ServiceKind;

@PhotosBinding
@ApplicationScoped
public class AlbumKind extends ServiceKind<AlbumService> {
    @Inject
    PhotoQueryService photos;

    @Inject
    CurrentUser current;

    public AlbumKind() {
        super("photos.album", "photos/albumCard.jte");
    }

    @Override
    public Map<Long, ?> cardDetails(List<Entry> entries) {
        return photos.covers(current.viewer(), entries);
    }

    @Override
    public void export(Export export) throws IOException {
        export.markdown(Map.of(), service.read(export.author(), export.ref()).description());
    }
}
