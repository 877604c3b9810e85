package org.commonplace.web.file;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.UUID;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.kit.Link;
import org.commonplace.kit.Links;
import org.commonplace.web.CurrentUser;
import org.jspecify.annotations.Nullable;

/** Builds the URLs of pictures. If the picture is shown in an unlisted entry, pass that entry's key. */
@ExtensionApi
@ApplicationScoped
public class Pictures {
    @Inject
    Links links;

    @Inject
    CurrentUser current;

    /** A picture's URLs in the API. {@code original} is null for everyone except the owner. */
    public record Urls(
            String thumbnail, String display, @Nullable String original) {}

    public Link link(UUID picture, Rendition rendition, @Nullable String key) {
        return links.to("main.picture", picture, ExternalNames.of(rendition)).query("key", key);
    }

    public Urls urls(Media media, @Nullable String key) {
        return new Urls(
                link(media.uuid(), Rendition.THUMBNAIL, key).absolute(),
                link(media.uuid(), Rendition.DISPLAY, key).absolute(),
                media.belongsTo(current.viewer())
                        ? link(media.uuid(), Rendition.ORIGINAL, null).absolute()
                        : null);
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

    /** Returns the Markdown that embeds the picture. The alt text is left empty for the author to fill in. */
    public String markdown(Media media) {
        return "![](" + link(media.uuid(), Rendition.DISPLAY, null).href() + ")";
    }
}
