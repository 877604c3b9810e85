package org.commonplace.core.media;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.commonplace.core.picture.processing.HeicConverter;
import org.commonplace.core.picture.processing.ImageProcessor;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.video.Ffmpeg;

/** Holds the image processor and the optional programs, whose limits on concurrent work apply to the whole node. */
@ApplicationScoped
public class MediaProcessors {
    private static final String SEARCH_PATH = requireNonNullElse(System.getenv("PATH"), "");

    @Inject
    Limits limits;

    private final HeicConverter heic = new HeicConverter(SEARCH_PATH);
    private final Ffmpeg ffmpeg = new Ffmpeg(SEARCH_PATH);
    private ImageProcessor images;

    @PostConstruct
    void open() {
        images = new ImageProcessor(
                limits.photoMegapixels(), Runtime.getRuntime().maxMemory() / 3, heic);
    }

    @PreDestroy
    void close() {
        ffmpeg.close();
        images.close();
    }

    public ImageProcessor images() {
        return images;
    }

    public HeicConverter heic() {
        return heic;
    }

    public Ffmpeg ffmpeg() {
        return ffmpeg;
    }
}
