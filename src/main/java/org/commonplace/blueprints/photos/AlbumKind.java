package org.commonplace.blueprints.photos;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.commonplace.blueprints.photos.model.Album;
import org.commonplace.blueprints.photos.model.AlbumService;
import org.commonplace.blueprints.photos.model.PhotoQueryService;
import org.commonplace.core.entry.Entry;
import org.commonplace.kit.Link;
import org.commonplace.kit.Linker;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.entry.EntryKind;
import org.commonplace.web.entry.Export;

@PhotosBinding
@ApplicationScoped
public class AlbumKind implements EntryKind {
    @Inject
    AlbumService albums;

    @Inject
    PhotoQueryService photos;

    @Inject
    CurrentUser current;

    @Override
    public String name() {
        return Album.KIND;
    }

    @Override
    public Link link(Entry entry, Linker links) {
        return links.to("photos.album", entry.id());
    }

    @Override
    public String cardTemplate() {
        return "photos/albumCard.jte";
    }

    @Override
    public Map<Long, ?> cardDetails(List<Entry> entries) {
        return photos.covers(current.viewer(), entries);
    }

    @Override
    public void export(Export export) throws IOException {
        export.markdown(Map.of(), albums.read(export.author(), export.ref()).description());
    }
}
