package org.commonplace.web.entry;

import gg.jte.Content;
import gg.jte.TemplateOutput;
import gg.jte.output.StringOutput;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.commonplace.core.cache.VersionedCache;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Status;
import org.commonplace.core.group.GroupQueryService;
import org.commonplace.core.i18n.Formats;
import org.commonplace.kit.Links;
import org.commonplace.kit.Templates;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.RequestLanguage;
import org.commonplace.web.audience.AudienceView;
import org.commonplace.web.session.CsrfTokens;

/** Renders cards with their kinds' templates, and reuses the HTML of those that look the same to many readers. */
@ApplicationScoped
public class CardRenderer {
    private static final int CAPACITY_CHARACTERS = 1_500_000;

    @Inject
    Kinds kinds;

    @Inject
    Templates templates;

    @Inject
    Links links;

    @Inject
    RequestLanguage language;

    @Inject
    CurrentUser current;

    @Inject
    CsrfTokens csrf;

    @Inject
    AudienceView audiences;

    @Inject
    NewEntryMarker newEntries;

    @Inject
    Clock clock;

    /** A value is the HTML, split where the reader's CSRF token goes. */
    private final VersionedCache<Key, List<String>> rendered = new VersionedCache<>(
            CAPACITY_CHARACTERS,
            (key, parts) -> 1500
                    + key.page().url().length()
                    + key.card().details().toString().length()
                    + parts.stream().mapToInt(String::length).sum());

    /** What all cards on a page depend on. Only members' cards have forms, which return to {@code returnUrl}. */
    private record PageState(
            String url,
            Optional<String> returnUrl,
            Locale language,
            Formats formats,
            boolean isSignedIn,
            boolean isSitePrivate) {}

    /**
     * A card's entry is compared by identity. Lists share an instance only until the entry or its author changes, so no HTML outlives the
     * data that it was made from, and a request gets only the HTML of an instance that it has been allowed to load.
     */
    private record Key(PageState page, Card card, boolean isNew, List<GroupQueryService.GroupName> groups) {}

    public void write(List<Card> cards, Optional<String> returnUrl, boolean isSitePrivate, TemplateOutput output) {
        boolean isSignedIn = current.viewer().isSignedIn();
        PageState page = new PageState(
                links.current().absolute(),
                returnUrl.filter(url -> isSignedIn),
                language.locale(),
                language.formats(),
                isSignedIn,
                isSitePrivate);
        String token = isSignedIn ? csrf.token() : "";
        Instant now = clock.instant();
        for (Card card : cards) {
            Entry entry = card.entry();
            EntryKind kind = kinds.of(entry);
            Content content = templates.include(kind.cardTemplate(), Map.of("card", card));
            if (kind.hasSharedCard()
                    && entry.status(now) == Status.PUBLISHED
                    && !templates.isOverridden(kind.cardTemplate())) {
                Key key = new Key(page, card, newEntries.isNew(entry), audiences.groupsOf(entry));
                output.writeContent(String.join(
                        token, rendered.get(key, OptionalLong.of(entry.version()), () -> split(content, token))));
            } else {
                content.writeTo(output);
            }
        }
    }

    private static List<String> split(Content content, String token) {
        StringOutput html = new StringOutput(2048);
        content.writeTo(html);
        return token.isEmpty()
                ? List.of(html.toString())
                : List.of(html.toString().split(Pattern.quote(token), -1));
    }
}
