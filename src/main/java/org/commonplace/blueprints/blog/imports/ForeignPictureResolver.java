package org.commonplace.blueprints.blog.imports;

import static java.util.Objects.requireNonNull;
import static org.commonplace.core.i18n.Message.msg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.imports.ImportStep;
import org.commonplace.core.media.Media;
import org.commonplace.core.text.StoredHtml;
import org.jsoup.nodes.Element;

/** Stores the pictures of a post, from its export or from its old site, and points the post at them. */
final class ForeignPictureResolver {
    private static final int MAX_FAILURES_NAMED = 20;

    private final PictureImporter pictures;
    private final boolean fetchMedia;
    /** An address that has failed is not tried again, so an unreachable host costs only one timeout for each picture. */
    private final Map<String, Message> failures = new HashMap<>();

    ForeignPictureResolver(PictureImporter pictures, boolean fetchMedia) {
        this.pictures = pictures;
        this.fetchMedia = fetchMedia;
    }

    boolean canStoreAny(ForeignPost post) {
        return post.content().references().stream()
                .anyMatch(reference -> !available(post, reference).isEmpty());
    }

    /** Notes the pictures that cannot be stored. One without a whole address becomes a link, because it would show as broken. */
    void noteUnavailable(ForeignPost post) {
        List<Element> images = post.content().body().select("img[src]").stream()
                .filter(image -> available(post, image).isEmpty())
                .toList();
        List<Element> lost = images.stream()
                .filter(image -> !image.attr("src").matches("(?is)https?://.*"))
                .toList();
        if (images.size() > lost.size()) {
            post.content()
                    .notes()
                    .add(msg(
                            "{count, plural, one {# picture was not fetched, and is a link} other {# pictures were not fetched, and are links}} to the old site",
                            images.size() - lost.size()));
        }
        post.content()
                .noteAll(
                        lost.stream().map(ForeignPictureResolver::nameOf),
                        names -> msg("The export has neither these pictures nor their site's address: {names}", names));
        for (Element image : lost) {
            boolean canLink = image.closest("a") == null && !image.attr("src").startsWith("data:");
            Element label = new Element(canLink ? "a" : "span")
                    .text(image.attr("alt").isBlank() ? nameOf(image) : image.attr("alt"));
            image.replaceWith(canLink ? label.attr("href", image.attr("src")) : label);
        }
    }

    private static String nameOf(Element image) {
        return image.attr("src").startsWith("data:")
                ? "data:"
                : image.attr("src").replaceFirst("(?s).*/", "");
    }

    /** A picture that cannot be stored keeps its old address. */
    void store(ForeignPost post, User author, ImportStep step) {
        int failed = 0;
        for (Element reference : post.content().references()) {
            String attribute = StoredHtml.urlAttribute(reference);
            List<ForeignPost.PictureOrigin> origins = available(post, reference);
            Optional<Media> stored = origins.stream()
                    .flatMap(origin -> store(origin, author, step).stream())
                    .findFirst();
            if (stored.isPresent()) {
                reference.attr(attribute, pictures.addressOf(stored.get()));
            } else if (!origins.isEmpty() && ++failed <= MAX_FAILURES_NAMED) {
                step.note(msg(
                        "Could not fetch {address}. {reason}",
                        reference.attr(attribute),
                        requireNonNull(failures.get(origins.get(0).address()))));
            }
        }
        if (failed > MAX_FAILURES_NAMED) {
            step.note(msg(
                    "Could not fetch {count, plural, one {# more picture} other {# more pictures}}",
                    failed - MAX_FAILURES_NAMED));
        }
    }

    private Optional<Media> store(ForeignPost.PictureOrigin origin, User author, ImportStep step) {
        if (failures.containsKey(origin.address())) {
            return Optional.empty();
        }
        try {
            PictureImporter.FetchResult result = origin.file()
                    .map(file -> pictures.unpack(author, file))
                    .orElseGet(() -> pictures.fetch(author, origin.address()));
            step.count("picture", result.isNew() ? 1 : 0);
            return Optional.of(result.media());
        } catch (Refusal.Throttled busy) {
            throw busy;
        } catch (Refusal refusal) {
            failures.put(origin.address(), refusal.text());
            return Optional.empty();
        }
    }

    private List<ForeignPost.PictureOrigin> available(ForeignPost post, Element reference) {
        return post.pictures().apply(reference).stream()
                .filter(origin -> origin.file().isPresent() || (fetchMedia && origin.isRemote()))
                .toList();
    }
}
