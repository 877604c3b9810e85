package org.commonplace.blueprints.blog.wordpress;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.text.StoredHtml;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.parser.Parser;

/** Expands WordPress's built-in shortcodes to HTML. Plugin shortcodes stay as text, as they do in WordPress without the plugin. */
final class ShortcodeExpander {
    /** The source code shortcodes of WordPress.com and the SyntaxHighlighter plugin. If they were not expanded, the code would be parsed as HTML. */
    private static final String CODE_NAMES =
            "code|sourcecode|source|bash|shell|c|cpp|csharp|css|diff|go|html|xhtml|java|javascript|js|perl|php|plain|text|powershell|py|python|ruby|scala|sql|swift|vb|xml|yaml";

    private static final String NAMES =
            "caption|wp_caption|gallery|playlist|audio|video|embed|youtube|vimeo|soundcloud|wpvideo|" + CODE_NAMES;
    private static final Pattern SHORTCODE = Pattern.compile(
            "(?is)<(pre|code)\\b.*?</\\1>|(?<escaped>\\[\\[(?:" + NAMES + ")\\b[^\\]]*]])" + "|\\[(?<name>" + NAMES
                    + ")(?<attributes>[\\s=](?:\"[^\"\\n]*\"|[^\\]]){0,400}+)?](?:(?!\\s*$)(?<inside>.*?)\\[/\\k<name>])?");
    private static final Pattern PLUGIN_SHORTCODE =
            Pattern.compile("\\[(?=/|[\\w-]+ +[\\w-]+=)/?([a-z][\\w-]*)[^\\]]*]");
    private static final Pattern ADDRESS = Pattern.compile("https?://[^\\s\"'\\]<]+");
    private static final Pattern PICTURE_AND_CAPTION =
            Pattern.compile("(?is)\\s*((?:<a\\s[^>]*>\\s*)?<img\\s[^>]*>(?:\\s*</a>)?)(.*)");

    private final WxrExportIndex index;
    private final String postId;
    private final Set<String> missingIds = new LinkedHashSet<>();

    ShortcodeExpander(WxrExportIndex index, String postId) {
        this.index = index;
        this.postId = postId;
    }

    static Stream<String> findPluginShortcodes(String text) {
        return PLUGIN_SHORTCODE
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .distinct();
    }

    static String figure(WxrExportIndex.Attachment picture) {
        Element figure = new Element("figure");
        figure.appendElement("img").attr("src", picture.url()).attr("alt", picture.alt());
        if (!picture.caption().isEmpty()) {
            figure.appendElement("figcaption").text(picture.caption());
        }
        return StoredHtml.parse("").appendChild(figure).html();
    }

    /** Returns the ids that the expanded shortcodes name, but that the export has no attachment for. */
    Set<String> missingIds() {
        return missingIds;
    }

    String expand(String html) {
        Matcher code = SHORTCODE.matcher(html);
        StringBuilder out = new StringBuilder();
        for (int from = 0; ; ) {
            if (!code.find(from)) {
                return out.append(html, from, html.length()).toString();
            }
            out.append(html, from, code.start());
            from = code.end();
            if (code.group("name") == null) {
                out.append(
                        code.group("escaped") == null
                                ? code.group()
                                : code.group().substring(1, code.group().length() - 1));
                continue;
            }
            String name = code.group("name").toLowerCase(Locale.ROOT);
            String inside = requireNonNullElse(code.group("inside"), "");
            if (inside.contains("[" + name) && !name.matches(CODE_NAMES)) {
                // This shortcode has no closing tag. The one that matched belongs to a later shortcode.
                from = code.start("inside");
                inside = "";
            }
            out.append(expand(name, requireNonNullElse(code.group("attributes"), ""), inside)
                    .orElse(html.substring(code.start(), from)));
        }
    }

    private Optional<String> expand(String name, String attributes, String inside) {
        if (name.matches(CODE_NAMES)) {
            String language = name.matches("code|source.*") ? attribute(attributes, "lang(?:uage)?") : name;
            return Optional.of(inside)
                    .filter(text -> !text.isEmpty())
                    .map(text -> "<pre class=\"language-%s\">%s</pre>"
                            .formatted(
                                    Entities.escape(language), Entities.escape(Parser.unescapeEntities(text, false))));
        }
        return switch (name) {
            case "caption", "wp_caption" ->
                Optional.of(PICTURE_AND_CAPTION.matcher(inside))
                        .filter(Matcher::matches)
                        .map(parts -> "<figure>%s<figcaption>%s</figcaption></figure>"
                                .formatted(parts.group(1), (attribute(attributes, "caption") + parts.group(2)).strip()))
                        .or(() -> Optional.of(inside).filter(text -> !text.isEmpty()));
            case "gallery" ->
                Optional.of(attached(attributes)
                                .filter(each -> WordPressContent.isPicture(each.url()))
                                .map(ShortcodeExpander::figure)
                                .collect(joining()))
                        .filter(text -> !text.isEmpty());
            case "playlist" ->
                Optional.of(attached(attributes).map(each -> link(each.url())).collect(joining()))
                        .filter(text -> !text.isEmpty());
            case "wpvideo" ->
                Optional.of(
                        link("https://videopress.com/v/" + attributes.strip().replaceFirst("(?s)\\W.*", "")));
            default ->
                ADDRESS.matcher(attributes + " " + inside).results().findFirst().map(found -> link(found.group()));
        };
    }

    private Stream<WxrExportIndex.Attachment> attached(String attributes) {
        String ids = attribute(attributes, "(?:ids|include)");
        Stream.of(ids.split(","))
                .map(String::strip)
                .filter(id -> !id.isEmpty() && index.attachment(id).isEmpty())
                .forEach(missingIds::add);
        return ids.isEmpty()
                ? index.attachedTo(postId).stream()
                : Stream.of(ids.split(",")).flatMap(id -> index.attachment(id.strip()).stream());
    }

    private static String link(String url) {
        return "<p><a href=\"%1$s\">%1$s</a></p>".formatted(url.replace("\"", "%22"));
    }

    private static String attribute(String attributes, String name) {
        Matcher value = Pattern.compile("(?i)\\b" + name + "\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|(\\S+))")
                .matcher(attributes);
        return value.find()
                ? Stream.of(value.group(1), value.group(2), value.group(3))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse("")
                : "";
    }
}
