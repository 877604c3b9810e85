package org.commonplace.web.page;

import gg.jte.Content;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.i18n.Formats;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.i18n.Translator;
import org.commonplace.core.site.SiteProfile;
import org.commonplace.kit.ContextValues;
import org.commonplace.kit.Link;
import org.commonplace.kit.Links;
import org.commonplace.kit.Templates;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.Failure;
import org.commonplace.web.Pager;
import org.commonplace.web.RequestLanguage;
import org.commonplace.web.appearance.Appearance;
import org.commonplace.web.audience.AudienceView;
import org.commonplace.web.entry.Card;
import org.commonplace.web.entry.CardLoader;
import org.commonplace.web.entry.CardRenderer;
import org.commonplace.web.entry.Discussion;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.entry.NewEntryMarker;
import org.commonplace.web.file.Pictures;
import org.commonplace.web.session.BrowserStorage;
import org.commonplace.web.session.CsrfTokens;

/** The helper object that every template receives as {@code page}. */
@ExtensionApi
@ApplicationScoped
public class Page implements ContextValues {

    @Inject
    RequestLanguage language;

    @Inject
    Translator translator;

    @Inject
    Links links;

    @Inject
    Templates templates;

    @Inject
    Menus menus;

    @Inject
    CardLoader cardLoader;

    @Inject
    CardRenderer cardRenderer;

    @Inject
    LayoutData layoutData;

    @Inject
    CurrentUser current;

    @Inject
    CsrfTokens csrf;

    @Inject
    Flash flash;

    @Inject
    Forms forms;

    @Inject
    SubmittedForm submitted;

    @Inject
    Pager pager;

    @Inject
    Kinds kinds;

    @Inject
    Pictures pictures;

    @Inject
    ReturnPath returnPath;

    @Inject
    Clock clock;

    @Inject
    NewEntryMarker newEntries;

    @Inject
    BrowserStorage storage;

    @Override
    public Map<String, Object> values() {
        layoutData.load();
        return Map.of("page", this);
    }

    /** Wraps a page's body in the site's layout. */
    public Content layout(String title, Content body) {
        return layout(title, output -> {}, body);
    }

    public Content layout(String title, Content head, Content body) {
        return include("web/layout.jte", Map.of("title", title, "head", head, "body", body));
    }

    public Content include(String template, Map<String, ?> values) {
        return templates.include(template, values);
    }

    /** Translates a string literal, as {@link Message#msg} describes. */
    public String t(String key, Object... arguments) {
        return t(Message.msg(key, arguments));
    }

    public String t(Message message) {
        return language.translate(message);
    }

    /** Like {@link #t}, for a sentence with markup such as {@code <a href=\"{url}\">}. Its arguments are escaped, unless they are templates. */
    public Content tHtml(String key, Object... arguments) {
        return output -> output.writeContent(HtmlMessages.render(Message.msg(key, arguments), language));
    }

    /** The name of a kind of entry, to stand alone. */
    public String kindLabel(String kind) {
        String name = t(Message.lookUp(kind));
        return name.substring(0, 1).toUpperCase(language()) + name.substring(1);
    }

    /** An entry's title, or else its first words, or else the name of its kind. */
    public String heading(Entry entry) {
        return entry.title().isEmpty() && entry.summary().isEmpty() ? kindLabel(entry.kind()) : entry.heading();
    }

    public Locale language() {
        return language.locale();
    }

    public Formats formats() {
        return language.formats();
    }

    /** The languages that a member can choose from. */
    public List<Locale> languages() {
        return translator.languages();
    }

    public String url(String endpoint, Object... values) {
        return link(endpoint, values).href();
    }

    public Link link(String endpoint, Object... values) {
        return links.to(endpoint, values);
    }

    public Link link(Entry entry) {
        return kinds.link(entry);
    }

    public String asset(String file) {
        return links.toStatic(file).href();
    }

    /** Links to an action on an entry, with the key that an unlisted entry needs. */
    public Link link(String endpoint, Entry entry) {
        return links.to(endpoint, entry.id()).query("key", entry.key());
    }

    /** Writes stored HTML, with its URLs adjusted to the site's address. */
    public Content html(String stored) {
        return output -> output.writeContent(kinds.htmlForPage(stored, null));
    }

    /** Writes an entry's stored HTML. The URLs of its pictures get the entry's key, if it is unlisted. */
    public Content html(Entry entry, String stored) {
        return output -> output.writeContent(kinds.htmlForPage(stored, entry.key()));
    }

    @Internal
    public AudienceView audiences() {
        return layoutData.audiences();
    }

    @Internal
    public Appearance appearance() {
        return layoutData.appearance();
    }

    @Internal
    public BrowserStorage storage() {
        return storage;
    }

    @Internal
    public boolean isNew(Entry entry) {
        return newEntries.isNew(entry);
    }

    public Pictures pictures() {
        return pictures;
    }

    /** Renders each card with its kind's template. A controller loads them with {@link CardLoader#of}. */
    public Content renderCards(List<Card> cards) {
        return output -> cardRenderer.write(cards, returnPath.currentUrl(), isSitePrivate(), output);
    }

    /** Like {@link #renderCards}, but loads the cards while the template is rendered. */
    public Content cards(List<Entry> entries) {
        return renderCards(cardLoader.of(entries));
    }

    /** Renders the likes, the comments and the comment form. A controller loads them with {@link CardLoader#discussion}. */
    public Content renderDiscussion(Discussion discussion) {
        return include(
                "web/discussion.jte",
                Map.of("entry", discussion.entry(), "tally", discussion.tally(), "comments", discussion.comments()));
    }

    /** Like {@link #renderDiscussion}, but loads the discussion while the template is rendered. */
    public Content discussion(Entry entry) {
        return renderDiscussion(cardLoader.discussion(entry));
    }

    public Viewer viewer() {
        return current.viewer();
    }

    /** The hidden field that every POST form needs. */
    public Content csrf() {
        return output -> output.writeContent(
                "<input type=\"hidden\" name=\"" + CsrfTokens.FIELD + "\" value=\"" + csrf.token() + "\">");
    }

    public List<String> flashes() {
        return flash.take();
    }

    @Internal
    public Optional<String> flashValue(String name) {
        return flash.attached(name);
    }

    /** Returns why the form on this page was rejected, if it was. */
    public Optional<Failure> refusal() {
        return forms.failure();
    }

    /** Whether the form was rejected because its entry changed after the form was opened. */
    public boolean isStale() {
        return forms.isStale();
    }

    public List<String> problems(String field) {
        return refusal().map(failure -> failure.problems().of(field)).orElse(List.of());
    }

    /** Returns the submitted value of a form field, so that the page can show it again. */
    public String typed(String field) {
        return submitted.field(field).orElse("");
    }

    public Pager pager() {
        return pager;
    }

    public Instant now() {
        return clock.instant();
    }

    public boolean isSignUpOpen() {
        return layoutData.isSignUpOpen();
    }

    public String signInUrl() {
        return returnPath.signInFromLayout().href();
    }

    /** Returns the URL to go back to after a form about this entry is submitted. */
    public String here(Entry entry) {
        return returnPath.currentUrl().orElseGet(() -> link(entry).absolute());
    }

    public SiteProfile site() {
        return layoutData.site();
    }

    /** Whether only members can read this site. */
    public boolean isSitePrivate() {
        return layoutData.policy().isPrivate();
    }

    /** Whether an anonymous visitor is on a private site. Such a page must not name or count anything but the entry that it shows. */
    public boolean isOutsider() {
        return isSitePrivate() && !viewer().isSignedIn();
    }

    public List<Menus.MenuLink> menu(NavItem.Place place) {
        return menus.at(place);
    }

    /** The links of the menu for new entries, with labels such as "New post". */
    public List<Menus.MenuLink> createButtons() {
        return menus.createButtons();
    }
}
