package org.commonplace.blueprints.photos;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.commonplace.blueprints.photos.model.Album;
import org.commonplace.blueprints.photos.model.AlbumService;
import org.commonplace.blueprints.photos.model.Photo;
import org.commonplace.blueprints.photos.model.PhotoQueryService;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.media.DownloadService;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Slice;
import org.commonplace.core.text.Texts;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.Public;
import org.commonplace.web.PublicWithKey;
import org.commonplace.web.file.Download;
import org.commonplace.web.file.Downloads;
import org.jspecify.annotations.Nullable;

/** Streams an album as a zip of the copies that its readers download, which have no location. */
@PhotosBinding
@Public
@PublicWithKey
@Download
@Path("/photos/albums/{id}/zip")
@ApplicationScoped
public class AlbumZipResource {
    private static final int BATCH_SIZE = 100;
    private static final int MAX_WAITS = 30;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd_HH-mm-ss", Locale.ROOT);

    @Inject
    AlbumService albums;

    @Inject
    PhotoQueryService photos;

    @Inject
    DownloadService copies;

    @Inject
    CurrentUser current;

    @GET
    public Response zip(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        Viewer viewer = current.viewer();
        Album album = albums.read(viewer, albums.ref(id, key));
        String name = Texts.excerpt(album.entry().title(), 80).replaceAll("[/\\\\:*?\"<>|]", "_");
        return Downloads.zip(name + ".zip", out -> {
            // The zip is closed only on success, so that an incomplete one cannot be opened.
            ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out, 64 * 1024));
            zip.setLevel(Deflater.NO_COMPRESSION);
            Set<Long> written = new HashSet<>();
            Cursor after = null;
            do {
                Slice<Photo> slice = photos.listInAlbum(viewer, album, new Paging(1, BATCH_SIZE, after));
                for (Photo photo : slice.items()) {
                    if (written.add(photo.entry().id())) {
                        write(photo, zip);
                    }
                }
                after = slice.next();
            } while (after != null);
            zip.close();
        });
    }

    /** A video that is not ready is left out. */
    private void write(Photo photo, ZipOutputStream zip) throws IOException {
        Optional<DownloadService.Source> source = awaitSource(photo.media(), MAX_WAITS);
        if (source.isPresent()) {
            ZipEntry file = new ZipEntry(
                    TIME.format(photo.datedAt()) + "_" + photo.entry().id() + "."
                            + photo.media().format(Rendition.DOWNLOAD).extension());
            file.setTimeLocal(photo.datedAt());
            zip.putNextEntry(file);
            source.get().writeTo(zip);
        }
    }

    /** It is too late to answer 429, so a busy converter is waited for again. */
    private Optional<DownloadService.Source> awaitSource(Media media, int waits) {
        try {
            return copies.sourceOf(media);
        } catch (Refusal.Throttled busy) {
            if (waits == 1) {
                throw busy;
            }
            return awaitSource(media, waits - 1);
        }
    }
}
