package org.commonplace.blueprints.notifications;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.digest.Digest;
import org.commonplace.core.digest.DigestService;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.i18n.Formats;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.i18n.Translator;
import org.commonplace.core.mail.Email;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaFolder;
import org.commonplace.core.media.MediaQueryService;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.picture.Extent;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.site.LanguageService;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.kit.BaseUrl;
import org.commonplace.kit.Linker;
import org.commonplace.kit.Registry;
import org.commonplace.kit.Templates;
import org.commonplace.web.entry.Kinds;

/** Writes a digest as an email. Its links use the public URL, because there is no request. */
@ApplicationScoped
public class DigestComposer {
    private static final int MAX_PICTURE_SIDE = 320;

    /** Mail servers refuse large messages, and phones download them whole. */
    private static final long MAX_PICTURE_BYTES = 1 << 20;

    @Inject
    Registry registry;

    @Inject
    Settings settings;

    @Inject
    Kinds kinds;

    @Inject
    MediaQueryService library;

    @Inject
    MediaFolder folder;

    @Inject
    LanguageService languages;

    @Inject
    Translator translator;

    @Inject
    SiteProfileService site;

    @Inject
    DigestService digests;

    @Inject
    Templates templates;

    Email compose(Digest digest) {
        User reader = digest.reader();
        Locale language = languages.choose(reader.messageLanguage(), null);
        Function<Message, String> t = message -> translator.translate(
                message, language, Formats.of(language), "notifications", UnaryOperator.identity());
        Linker links = registry.from(BaseUrl.of(settings.siteUrl()));
        String name = site.load().name();
        String unsubscribe = links.to("notifications.confirmUnsubscribing")
                .query("token", digests.unsubscribeToken(reader))
                .absolute();
        Map<Long, DigestView.Thumbnail> thumbnails = thumbnails(digest);
        Map<Long, String> texts = kinds.gather(
                digest.newest(),
                (kind, entries) -> kind.previewTexts(Viewer.of(reader), entries, Formats.of(language)));
        DigestView view = new DigestView(
                language,
                t.apply(msg(
                        "{count, plural, one {# new entry} other {# new entries}} at {site}", digest.total(), name)),
                digest.newest().stream()
                        .map(entry -> item(
                                entry,
                                texts.getOrDefault(entry.id(), entry.summary()),
                                digest.since(),
                                t,
                                links,
                                Optional.ofNullable(thumbnails.get(entry.id()))))
                        .toList(),
                new DigestView.Action(
                        t.apply(msg(
                                "{count, plural, =0 {Open the site} other {See # more on the site}}",
                                digest.total() - digest.newest().size())),
                        links.to("main.index").absolute()),
                List.of(
                        new DigestView.Action(
                                t.apply(msg("Choose how often you get this digest")),
                                links.to("auth.notifications").absolute()),
                        new DigestView.Action(t.apply(msg("Unsubscribe")), unsubscribe)));
        Email.Html html = new Email.Html(
                templates.renderDetached("notifications/digest.jte", Map.of("digest", view)),
                thumbnails.values().stream()
                        .map(DigestView.Thumbnail::picture)
                        .distinct()
                        .toList());
        return new Email(
                reader.email(), view.subject(), view.toPlainText(), Optional.of(html), Optional.of(unsubscribe));
    }

    private DigestView.Item item(
            Entry entry,
            String text,
            Instant since,
            Function<Message, String> t,
            Linker links,
            Optional<DigestView.Thumbnail> thumbnail) {
        String byline = t.apply(
                !entry.date().isAfter(since)
                        ? msg(
                                "New photos in an album by {author}",
                                entry.author().name())
                        : msg(
                                "New {kind} by {author}",
                                Message.lookUp(entry.kind()),
                                entry.author().name()));
        boolean untitled = entry.title().isEmpty();
        return new DigestView.Item(
                new DigestView.Action(
                        untitled ? byline : entry.title(),
                        kinds.link(entry, links).absolute()),
                untitled ? "" : byline,
                text,
                thumbnail);
    }

    /** The newest entries get their pictures first. */
    private Map<Long, DigestView.Thumbnail> thumbnails(Digest digest) {
        List<Long> ids = digest.newest().stream().map(Entry::id).toList();
        Viewer reader = Viewer.of(digest.reader());
        Map<Long, Media> pictures = new HashMap<>(library.firstPictures(reader, ids));
        pictures.putAll(kinds.gather(digest.newest(), (kind, entries) -> kind.previewPictures(reader, entries)));
        Map<Long, DigestView.Thumbnail> fitting = new LinkedHashMap<>();
        long bytesLeft = MAX_PICTURE_BYTES;
        for (long id : ids) {
            Media media = pictures.get(id);
            long bytes = media == null
                    ? 0
                    : folder.file(media, Rendition.THUMBNAIL).toFile().length();
            if (media != null && bytes > 0 && bytes <= bytesLeft) {
                fitting.put(id, thumbnail(media));
                bytesLeft -= bytes;
            }
        }
        return fitting;
    }

    private DigestView.Thumbnail thumbnail(Media media) {
        Extent size = media.extent(Rendition.THUMBNAIL);
        double scale = Math.min(1, MAX_PICTURE_SIDE / (double) Math.max(size.width(), size.height()));
        return new DigestView.Thumbnail(
                new Email.Picture(
                        media.uuid() + "@commonplace",
                        media.format(Rendition.THUMBNAIL).mediaType(),
                        folder.file(media, Rendition.THUMBNAIL)),
                (int) Math.ceil(size.width() * scale),
                (int) Math.ceil(size.height() * scale));
    }
}
