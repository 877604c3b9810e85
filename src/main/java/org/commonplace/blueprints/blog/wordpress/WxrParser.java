package org.commonplace.blueprints.blog.wordpress;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.commonplace.core.i18n.Message.msg;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.commonplace.core.Refusal;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.archive.DecodingReader;
import org.commonplace.core.text.Texts;
import org.jsoup.parser.Parser;

/** Parses a WordPress export (WXR), holding one child of {@code channel} in memory at a time. It reads no DTD and no external entity. */
final class WxrParser {
    private static final String ROOT = "<rss";
    private static final int BLOCK_SIZE = 64 * 1024;
    private static final int MAX_TEXT_LENGTH = 4_000_000;
    private static final int MAX_ITEM_SIZE = 48_000_000;
    private static final int ELEMENT_SIZE = 100;
    private static final int MAX_DEPTH = 8;
    private static final Pattern DECLARED_ENCODING = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

    private WxrParser() {}

    /** Whether the file looks like RSS, which an export is. */
    static boolean isFeed(ArchiveFile file) {
        return file.headText().contains(ROOT);
    }

    /** It stops at the end of the channel, because PHP warnings often follow it. */
    static void read(ArchiveFile file, Consumer<WxrItem> consumer) {
        try (Reader text = open(file)) {
            XMLStreamReader xml = factory().createXMLStreamReader(text);
            for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
                if (event == XMLStreamConstants.START_ELEMENT
                        && !Set.of("rss", "channel").contains(xml.getLocalName())) {
                    consumer.accept(readElement(xml, 0, new int[] {MAX_ITEM_SIZE}));
                }
            }
        } catch (XMLStreamException e) {
            throw new Refusal.Malformed(
                    msg(
                            "{file} is cut short or is not well-formed XML, near line {line}: {cause}",
                            file.name(),
                            String.valueOf(
                                    e.getLocation() == null
                                            ? 1
                                            : e.getLocation().getLineNumber()),
                            Texts.excerpt(
                                    Texts.printable(
                                            String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "")),
                                    200)),
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Old exports use HTML entities and undeclared namespace prefixes.
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty("jdk.xml.cdataChunkSize", BLOCK_SIZE);
        // These limits count every &amp; in the file. It is safe to turn them off, because no entity can expand here.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        return factory;
    }

    /** {@code room} has the number of characters that the item may still take in memory. */
    private static WxrItem readElement(XMLStreamReader xml, int depth, int[] room) throws XMLStreamException {
        room[0] -= ELEMENT_SIZE;
        if (depth > MAX_DEPTH || room[0] < 0) {
            throw new XMLStreamException(
                    "An item is too large or is nested too deeply for an export", xml.getLocation());
        }
        String name = xml.getLocalName();
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        StringBuilder text = new StringBuilder();
        List<WxrItem> children = new ArrayList<>();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(readElement(xml, depth + 1, room));
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                text.append(Parser.unescapeEntities("&" + xml.getLocalName() + ";", true));
            } else if (event != XMLStreamConstants.COMMENT && xml.hasText() && text.length() <= MAX_TEXT_LENGTH) {
                text.append(xml.getText());
            }
        }
        room[0] -= text.length();
        return new WxrItem(name, attributes, children.isEmpty() ? text.toString() : "", children);
    }

    /** Returns whether a text is over the length limit, and so may have been truncated during parsing. */
    static boolean isTruncated(String text) {
        return text.length() > MAX_TEXT_LENGTH;
    }

    /** Opens the file at its root element, because PHP warnings and blank lines often come before it. */
    private static Reader open(ArchiveFile file) throws IOException {
        if (!isFeed(file)) {
            throw new Refusal.Malformed(
                    msg("{file} is not a WordPress export. Make one with Tools, Export", file.name()));
        }
        Optional<Charset> declared = declaredCharset(file);
        PushbackReader text = new PushbackReader(
                declared.isPresent()
                        ? new InputStreamReader(file.open(), declared.get())
                        : new DecodingReader(file.open()),
                ROOT.length());
        for (String last = ""; !last.equals(ROOT); ) {
            int next = text.read();
            last = next < 0 ? ROOT : (last + (char) next).substring(last.length() < ROOT.length() ? 0 : 1);
        }
        text.unread(ROOT.toCharArray());
        return new XmlRepairReader(text);
    }

    /** Among Unicode and Western encodings the bytes are trusted more, because an editor that changes the encoding does not update the declaration. */
    private static Optional<Charset> declaredCharset(ArchiveFile file) {
        Matcher declared = DECLARED_ENCODING.matcher(new String(file.head(), ISO_8859_1));
        if (!declared.find() || declared.group(1).matches("(?i)utf-?(8|16).*|iso-8859-1|windows-1252|us-ascii")) {
            return Optional.empty();
        }
        try {
            return Optional.of(Charset.forName(declared.group(1)));
        } catch (IllegalArgumentException unknown) {
            throw new Refusal.Malformed(
                    msg("{file} declares the unknown encoding {encoding}", file.name(), declared.group(1)), unknown);
        }
    }
}
