package org.commonplace.blueprints.recipes.schema;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.commonplace.core.i18n.Message.msg;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.CharsetDetector;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;

/** Detects the encoding of an external HTML page, and parses the page with a limit on the number of elements. */
final class HtmlPageParser {
    private static final int MAX_ELEMENTS = 200_000;
    private static final Pattern DECLARED_CHARSET = Pattern.compile(
            "(?i)(?:^[^<]{0,99}|<meta[^>]{0,200}?|<\\?xml[^>]{0,50}?)(?:charset|encoding) *= *[\"']? *([\\w:.-]+)");

    private HtmlPageParser() {}

    static Document parse(String html, String address) {
        try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(html, address)) {
            if (parser.stream().limit(MAX_ELEMENTS + 1L).count() > MAX_ELEMENTS) {
                throw new Refusal.TooLarge("html", msg("A page cannot have more than {limit} elements", MAX_ELEMENTS));
            }
            return parser.document();
        }
    }

    /**
     * Valid UTF-8 is decoded as UTF-8 whatever the page declares, because saving a page often changes its encoding but not its
     * declaration. Otherwise the order is the Content-Type header, the page's declaration, and then Windows-1252, as in browsers.
     */
    static String decode(byte[] bytes, String contentType) {
        Charset guessed = CharsetDetector.guess(bytes);
        if (!guessed.equals(CharsetDetector.WINDOWS_1252)) {
            return guessed.equals(UTF_8) ? CharsetDetector.decodeUtf8Leniently(bytes) : new String(bytes, guessed);
        }
        Charset declared = Stream.of(contentType, new String(bytes, 0, Math.min(bytes.length, 100_000), ISO_8859_1))
                .flatMap(text -> DECLARED_CHARSET.matcher(text).results())
                .map(found -> found.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceFirst("^gb2312$", "gbk")
                        .replaceFirst("^shift.jis$", "windows-31j"))
                .filter(name -> name.matches("[a-z].*") && Charset.isSupported(name) && !name.startsWith("utf"))
                .map(Charset::forName)
                .findFirst()
                .filter(charset -> !charset.equals(ISO_8859_1) && !charset.equals(US_ASCII))
                .orElse(CharsetDetector.WINDOWS_1252);
        return new String(bytes, declared);
    }
}
