package org.commonplace.web.file;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Logger;
import javax.imageio.ImageIO;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.media.DownloadService;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaFolder;
import org.commonplace.core.media.MediaQueryService;
import org.commonplace.core.media.MediaState;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.picture.Extent;
import org.commonplace.core.picture.Format;
import org.commonplace.core.text.ExternalNames;

/** Builds the response for one rendition of a media file that the viewer may see. */
@ApplicationScoped
public class MediaResponses {
    private static final Logger LOG = Logger.getLogger(MediaResponses.class.getName());

    @Inject
    MediaFolder folder;

    @Inject
    Downloads downloads;

    @Inject
    DownloadService copies;

    @Inject
    HttpServletRequest request;

    public Response send(MediaQueryService.Access access, Rendition rendition) {
        Media media = access.media();
        if (rendition != Rendition.DOWNLOAD
                && !media.category().storedFiles(MediaState.READY).contains(rendition)) {
            throw new Refusal.Missing();
        }
        if (media.state() != MediaState.READY && rendition != Rendition.ORIGINAL) {
            return whileNotReady(media, rendition);
        }
        if (rendition != Rendition.DOWNLOAD) {
            Downloads.Sent file = file(media, rendition, folder.file(media, rendition));
            if (access.cacheable()) {
                PictureCacheFilter.offer(request, file);
            }
            return downloads.send(file);
        }
        DownloadService.Source source = copies.sourceOf(media).orElseThrow(() -> missing(media, rendition));
        return source.isPicture()
                ? Response.ok(
                                (StreamingOutput) source::writeTo,
                                media.format(rendition).mediaType())
                        .header(HttpHeaders.CONTENT_DISPOSITION, Downloads.disposition(true, media.fileName(rendition)))
                        .build()
                : downloads.send(file(media, rendition, source.file()));
    }

    private Downloads.Sent file(Media media, Rendition rendition, Path file) {
        if (!Files.isRegularFile(file)) {
            throw missing(media, rendition);
        }
        return new Downloads.Sent(
                media.format(rendition).mediaType(),
                Downloads.disposition(
                        rendition == Rendition.ORIGINAL || rendition == Rendition.DOWNLOAD, media.fileName(rendition)),
                media.uuid() + "-" + ExternalNames.of(rendition),
                file.toFile().length(),
                () -> Files.newInputStream(file));
    }

    /** The stills of a video that is not ready are a dark picture of its shape, so that every address in a page or in the API works. */
    private Response whileNotReady(Media media, Rendition rendition) {
        if (rendition == Rendition.VIDEO || rendition == Rendition.DOWNLOAD) {
            throw new Refusal.Conflict(
                    media.failure().orElse(msg("This video is still being prepared. Try again in a few minutes")));
        }
        Extent size = media.extent(Rendition.THUMBNAIL);
        byte[] grey = {60};
        BufferedImage image = new BufferedImage(
                size.width(),
                size.height(),
                BufferedImage.TYPE_BYTE_BINARY,
                new IndexColorModel(1, 1, grey, grey, grey));
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        Disk.call(() -> ImageIO.write(image, "png", png));
        return Response.ok(png.toByteArray(), Format.PNG.mediaType()).build();
    }

    private static Refusal missing(Media media, Rendition rendition) {
        LOG.warning("A media file is missing: " + media.uuid() + "/" + ExternalNames.of(rendition));
        return new Refusal.Missing();
    }
}
