package org.commonplace.core.content;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonplace.core.Problems;
import org.commonplace.core.account.User;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.media.MediaQueryService;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.picture.Extent;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.StoredHtml;
import org.commonplace.core.text.Texts;
import org.jsoup.nodes.Element;

/** Finds the author's own pictures, videos and attachments that a text shows or links to, and rewrites their URLs so that they still work if the site moves. */
@ApplicationScoped
public class PictureEmbedder {
    private static final Pattern PICTURE_URL =
            Pattern.compile("[^?]*/media/(?<uuid>" + Texts.UUID_REGEX + ")/\\w+(\\?.*)?");
    private static final int MAX_PICTURES = 500;

    @Inject
    MediaQueryService library;

    /** Another member's picture keeps its URL, so the owner's entries still decide who may see it. */
    public Markdown.Rendered embed(User author, Markdown.Rendered text, Problems problems) {
        if (!text.html().contains("/media/")) {
            return text;
        }
        Element body = StoredHtml.parse(text.html());
        Map<UUID, List<Element>> images = new HashMap<>();
        for (Element image : StoredHtml.references(body)) {
            Matcher address = PICTURE_URL.matcher(image.attr(StoredHtml.urlAttribute(image)));
            if (address.matches()) {
                images.computeIfAbsent(UUID.fromString(address.group("uuid")), uuid -> new ArrayList<>())
                        .add(image);
            }
        }
        if (images.size() > MAX_PICTURES) {
            problems.add("content", msg("A text cannot have more than {limit} pictures", MAX_PICTURES));
            return text;
        }
        List<Media> own = library.ownedBy(author, images.keySet());
        own.forEach(
                media -> images.getOrDefault(media.uuid(), List.of()).forEach(reference -> embed(reference, media)));
        return Markdown.stored(body.html());
    }

    /** Returns the HTML for a single picture or video, in its stored form. */
    public static String html(Media media, String alt) {
        return embed(new Element("img").attr("alt", alt), media).outerHtml();
    }

    private static Element embed(Element reference, Media media) {
        String address = reference.attr(StoredHtml.urlAttribute(reference));
        if (media.category() == MediaCategory.ATTACHMENT) {
            return pointAt(asLink(reference, media).addClass("attachment"), media, Rendition.DOWNLOAD);
        }
        if (reference.nameIs("a") && address.contains("/download")) {
            return pointAt(reference, media, Rendition.DOWNLOAD);
        }
        if (address.contains("/thumbnail")) {
            return pointAt(reference, media, Rendition.THUMBNAIL);
        }
        return media.isVideo() && !address.contains("/display")
                ? pointAt(reference.nameIs("a") ? reference : asPlayer(reference, media), media, Rendition.VIDEO)
                : pointAt(reference, media, Rendition.DISPLAY);
    }

    private static Element asLink(Element reference, Media attachment) {
        return reference.nameIs("a")
                ? reference
                : replace(
                        reference,
                        new Element("a")
                                .text(
                                        reference.attr("alt").isBlank()
                                                ? attachment.fileName(Rendition.DOWNLOAD)
                                                : reference.attr("alt")));
    }

    private static Element asPlayer(Element image, Media video) {
        Extent extent = video.extent(Rendition.DISPLAY);
        Element player = new Element("video")
                .attr("controls", true)
                .attr("playsinline", true)
                .attr("preload", "none")
                .attr("width", String.valueOf(extent.width()))
                .attr("height", String.valueOf(extent.height()))
                .attr("poster", StoredHtml.PICTURE_PREFIX + video.uuid() + "/" + ExternalNames.of(Rendition.DISPLAY));
        return replace(image, image.attr("alt").isBlank() ? player : player.attr("aria-label", image.attr("alt")));
    }

    private static Element replace(Element old, Element replacement) {
        if (old.hasParent()) {
            old.replaceWith(replacement);
        }
        return replacement;
    }

    private static Element pointAt(Element image, Media media, Rendition rendition) {
        if (image.nameIs("img") && !image.hasAttr("width") && !image.hasAttr("height")) {
            Extent extent = media.extent(rendition);
            image.attr("width", String.valueOf(extent.width()))
                    .attr("height", String.valueOf(extent.height()))
                    .attr("loading", "lazy");
        }
        return image.attr(
                StoredHtml.urlAttribute(image),
                StoredHtml.PICTURE_PREFIX + media.uuid() + "/" + ExternalNames.of(rendition));
    }
}
