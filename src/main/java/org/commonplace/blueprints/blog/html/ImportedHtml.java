package org.commonplace.blueprints.blog.html;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.commonplace.core.i18n.Message.msg;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.text.StoredHtml;
import org.commonplace.core.text.Texts;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** The HTML of a post from another site, with notes of what is changed or left out on its way to Markdown. */
public final class ImportedHtml {
    private static final Pattern BACKGROUND = Pattern.compile("background-image:\\s*url\\(['\"]?([^)'\"]+)");
    private static final Pattern MARKER_COMMENT = Pattern.compile(
            "(?is)\\s*(/?wp:|more\\b|nextpage|noteaser|kg-|members-only|\\[(end)?if|(start|end)fragment).*|\\s*");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
    private static final int MAX_WORDS_NAMED = 8;

    private final Element body;
    private final List<String> footnotes = new ArrayList<>();
    private final Set<Message> notes = new LinkedHashSet<>();
    private final IdentityHashMap<Element, String> originalAddresses = new IdentityHashMap<>();

    /** Relative addresses are resolved against the old site's, if that is known. */
    public ImportedHtml(String html, String siteUrl) {
        body = StoredHtml.parse(html);
        body.setBaseUri(siteUrl + "/");
    }

    public Element body() {
        return body;
    }

    public Set<Message> notes() {
        return notes;
    }

    /** Adds a note that lists the names, if there are any. */
    public void noteAll(Stream<String> names, Function<String, Message> note) {
        Optional.of(names.distinct().collect(joining(", ")))
                .filter(list -> !list.isEmpty())
                .ifPresent(list -> notes.add(note.apply(Texts.excerpt(list, 120))));
    }

    /** Replaces the marks with a reference to a new footnote. */
    public void addFootnote(List<Element> marks, String markdown) {
        String number = String.valueOf(footnotes.size() + 1);
        marks.forEach(mark -> mark.replaceWith(new Element(InlineHtmlToMarkdown.FOOTNOTE).text(number)));
        footnotes.add("\n[^%s]: %s\n".formatted(number, markdown.strip().replace("\n", "\n    ")));
    }

    /** Points a link at an address of this site, which redirects to another imported post. */
    public void linkInternally(Element link, String address) {
        originalAddresses.put(link, link.attr("href"));
        link.attr("href", address);
    }

    public void restoreInternalLinks() {
        originalAddresses.forEach((link, address) -> link.attr("href", address));
        if (!originalAddresses.isEmpty()) {
            notes.add(msg("Its links to other posts still lead to the old site"));
        }
    }

    /** Returns the elements that show a picture or link to something. */
    public List<Element> references() {
        return StoredHtml.references(body);
    }

    public String markdown() {
        return HtmlToMarkdown.convert(body) + String.join("", footnotes);
    }

    /** Checks the converted text against the HTML, so that a fault in the conversion is at least reported. */
    public void noteMissingWords(String shownText) {
        String shown = WORD.matcher(shownText).results().map(MatchResult::group).collect(joining());
        List<String> missing = new ArrayList<>();
        int position = 0;
        for (TextNode text : body.nodeStream(TextNode.class)
                .filter(node -> !node.parentNameIs(InlineHtmlToMarkdown.FOOTNOTE))
                .toList()) {
            for (Matcher word = WORD.matcher(text.getWholeText()); missing.size() < MAX_WORDS_NAMED && word.find(); ) {
                int found = shown.indexOf(word.group(), position);
                if (found >= 0) {
                    position = found + word.group().length();
                } else if (!shown.contains(word.group())) {
                    missing.add(word.group());
                }
            }
        }
        noteAll(
                missing.stream(),
                words -> msg("Compare it with the original, because these words are missing: {words}", words));
    }

    /** Pages here load nothing from other hosts and run no imported scripts, so players become links and scripts are removed. */
    public ImportedHtml simplify() {
        showLazyPictures();
        replacePlayers();
        noteAll(
                body.select("script, form, style, svg, canvas, select, textarea, button:matches(\\S)").stream()
                        .map(Element::normalName),
                names -> msg("Left out what a post here cannot show or run: {elements}", names));
        String hidden = "noscript, template, [hidden], [style~=display:\\s*none]";
        if (body.select(hidden).stream()
                        .anyMatch(element ->
                                element.hasText() || !element.select("img").isEmpty())
                || body.nodeStream(org.jsoup.nodes.Comment.class)
                        .anyMatch(comment ->
                                !MARKER_COMMENT.matcher(comment.getData()).matches())) {
            notes.add(msg("Left out text that the old site did not show"));
        }
        body.select("script, style, svg, canvas, input, select, textarea, button, " + hidden)
                .remove();
        for (Element cover : body.select("[style*=background-image]:not(:has(img))")) {
            BACKGROUND
                    .matcher(cover.attr("style"))
                    .results()
                    .findFirst()
                    .ifPresent(found -> cover.prependElement("img").attr("src", found.group(1)));
        }
        body.select("a[href]").stream()
                .filter(link -> link.stream().anyMatch(HtmlToMarkdown::isBlock))
                .forEach(ImportedHtml::moveLinkInside);
        for (Element reference : references()) {
            String attribute = StoredHtml.urlAttribute(reference);
            if (!reference.attr(attribute).startsWith("#")
                    && !reference.absUrl(attribute).isEmpty()) {
                reference.attr(attribute, reference.absUrl(attribute));
            }
        }
        return this;
    }

    /** A site that loads pictures by script has the address in another attribute, and often a second copy in {@code noscript}. */
    private void showLazyPictures() {
        for (Element image : body.select("img")) {
            if (image.attr("src").isBlank() || image.attr("src").startsWith("data:")) {
                Stream.of("data-src", "data-lazy-src", "data-original", "data-image", "srcset", "data-srcset")
                        .map(name -> image.attr(name).strip().replaceFirst("(?s),?\\s.*", ""))
                        .filter(address -> !address.isEmpty())
                        .findFirst()
                        .ifPresent(address -> image.attr("src", address));
            }
        }
        Set<String> shown = body.select("img:not(noscript img)").stream()
                .map(ImportedHtml::addressWithoutQuery)
                .collect(toSet());
        for (Element copy : body.select("noscript img")) {
            Element fallback = requireNonNull(copy.closest("noscript"));
            copy.remove();
            if (!shown.contains(addressWithoutQuery(copy))) {
                fallback.before(copy);
            }
        }
    }

    private static String addressWithoutQuery(Element image) {
        return image.attr("src").replaceFirst("\\?.*", "");
    }

    private void replacePlayers() {
        for (Element player : body.select("iframe, video, audio, embed, object")) {
            String address = Stream.concat(
                            player.select("[src]").stream()
                                    .map(each -> each.absUrl("src").isEmpty() ? each.attr("src") : each.absUrl("src")),
                            Stream.of(
                                    player.absUrl("data"),
                                    player.select("param[name=movie], param[name=src]")
                                            .attr("value")))
                    .filter(each -> !each.isEmpty())
                    .findFirst()
                    .orElse("");
            if (player.parent() != null && !address.isEmpty()) {
                player.before(new Element("a").attr("href", address).text(address));
            }
            notes.add(
                    address.isEmpty()
                            ? msg("Left out a player that has no address")
                            : msg("A player has become a link"));
            player.remove();
        }
    }

    /** Markdown cannot link a block, so the link goes to the block's first words, or else to its picture. */
    private static void moveLinkInside(Element link) {
        link.nodeStream(TextNode.class)
                .filter(text -> !text.isBlank())
                .<Node>map(text -> text)
                .findFirst()
                .or(() -> Optional.ofNullable(link.selectFirst("img")))
                .ifPresent(first -> {
                    Element inner = new Element("a").attr("href", link.attr("href"));
                    first.replaceWith(inner);
                    inner.appendChild(first);
                });
        link.tagName("div").removeAttr("href");
    }
}
