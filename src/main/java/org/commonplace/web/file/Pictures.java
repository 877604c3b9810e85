package org.commonplace.web.file;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.cache.VersionedCache;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.media.MediaProcessors;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.ByteSizeFormatter;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.kit.Link;
import org.commonplace.kit.Links;
import org.commonplace.web.CurrentUser;
import org.jspecify.annotations.Nullable;

/** Builds the URLs of pictures. If the picture is shown in an unlisted entry, pass that entry's key. */
@ExtensionApi
@ApplicationScoped
public class Pictures {
    private static final int URGENT_PICTURES = 2;

    @Inject
    Links links;

    @Inject
    CurrentUser current;

    @Inject
    MediaProcessors processors;

    @Inject
    Limits limits;

    @Inject
    Clock clock;

    @Inject
    PictureCounter counter;

    /** Most pages have a file field, and looking for the converters reads the disk, so that is done at most once a second. */
    private final VersionedCache<String, UploadOffer> offers = new VersionedCache<>(1, (key, offer) -> 1);

    /** A picture's or a video's URLs in the API. {@code original} is null for everyone except the owner, and {@code video} is null for a picture. */
    public record Urls(
            String thumbnail,
            String display,
            @Nullable String original,
            @Nullable String video,
            String download) {
        /** The constructor of release 0.1.0. */
        public Urls(String thumbnail, String display, @Nullable String original) {
            this(thumbnail, display, original, null, display);
        }
    }

    public Link link(UUID picture, Rendition rendition, @Nullable String key) {
        return links.to("main.picture", picture, ExternalNames.of(rendition)).query("key", key);
    }

    public Urls urls(Media media, @Nullable String key) {
        return new Urls(
                link(media.uuid(), Rendition.THUMBNAIL, key).absolute(),
                link(media.uuid(), Rendition.DISPLAY, key).absolute(),
                media.belongsTo(current.viewer())
                        ? link(media.uuid(), Rendition.ORIGINAL, null).absolute()
                        : null,
                media.isVideo() ? link(media.uuid(), Rendition.VIDEO, key).absolute() : null,
                link(media.uuid(), Rendition.DOWNLOAD, key).absolute());
    }

    /** Returns null if the browser has no choice to make: both renditions have the same width, or only one of them is animated. */
    public @Nullable String srcset(Media media, @Nullable String key) {
        if (media.isAnimated()
                || media.extent(Rendition.THUMBNAIL).width()
                        == media.extent(Rendition.DISPLAY).width()) {
            return null;
        }
        return Stream.of(Rendition.THUMBNAIL, Rendition.DISPLAY)
                .map(size -> link(media.uuid(), size, key).href() + " "
                        + media.extent(size).width() + "w")
                .collect(joining(", "));
    }

    /** Returns the Markdown that embeds a picture or a video, or that links to an attachment. The alt text is left empty for the author to fill in. */
    public String markdown(Media media) {
        return switch (media.category()) {
            case PICTURE -> "![](" + link(media.uuid(), Rendition.DISPLAY, null).href() + ")";
            case VIDEO -> "![](" + link(media.uuid(), Rendition.VIDEO, null).href() + ")";
            case ATTACHMENT ->
                "[%s (%s)](%s)"
                        .formatted(
                                media.fileName(Rendition.DOWNLOAD).replaceAll("[\\\\\\[\\]*_`<>&~|]", "\\\\$0"),
                                ByteSizeFormatter.of(media.bytes()),
                                link(media.uuid(), Rendition.DOWNLOAD, null).href());
        };
    }

    /** Returns the text followed by the files: one paragraph with the pictures, and one for each video or attachment. */
    @Internal
    public String appendTo(String text, List<Media> files) {
        Map<Boolean, List<String>> byIsPicture = files.stream()
                .collect(Collectors.partitioningBy(
                        media -> media.category() == MediaCategory.PICTURE,
                        Collectors.mapping(this::markdown, Collectors.toList())));
        return files.isEmpty()
                ? text
                : Stream.concat(
                                Stream.of(
                                        text.stripTrailing(), String.join(" ", requireNonNull(byIsPicture.get(true)))),
                                requireNonNull(byIsPicture.get(false)).stream())
                        .filter(paragraph -> !paragraph.isBlank())
                        .collect(joining("\n\n"));
    }

    /** Call it once for each picture. A lazy picture waits for the page's layout, so the first row on a phone is fetched at once. */
    @Internal
    public boolean isNextUrgent() {
        return counter.next() <= URGENT_PICTURES;
    }

    @Internal
    public UploadOffer offer() {
        return offers.get(
                "any",
                OptionalLong.of(clock.millis() / 1000),
                () -> new UploadOffer(
                        processors.heic().isAvailable(), processors.ffmpeg().isAvailable(), limits));
    }
}
