package org.commonplace.blueprints.blog.wordpress;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.commonplace.cli.client.CommandFailedException;
import org.commonplace.core.text.CharsetDetector;
import org.jsoup.parser.Parser;

/** Parses a WordPress export (WXR), holding one child of {@code channel} in memory at a time. It reads no DTD and no external entity. */
final class WxrParser {
    private static final int BLOCK_SIZE = 64 * 1024;
    private static final int MAX_TEXT_LENGTH = 4_000_000;
    private static final int MAX_DEPTH = 8;
    private static final Pattern DECLARED_ENCODING = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

    private WxrParser() {}

    static void read(Path file, Consumer<WxrItem> consumer) throws IOException {
        try (Reader text = open(file)) {
            XMLStreamReader xml = factory().createXMLStreamReader(text);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && !Set.of("rss", "channel").contains(xml.getLocalName())) {
                    consumer.accept(readElement(xml, 0));
                }
            }
        } catch (XMLStreamException e) {
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw new CommandFailedException("%s is cut short or is not well-formed XML%s: %s"
                    .formatted(
                            file,
                            e.getLocation() == null
                                    ? ""
                                    : ", near line " + e.getLocation().getLineNumber(),
                            cause));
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

    private static WxrItem readElement(XMLStreamReader xml, int depth) throws XMLStreamException {
        if (depth > MAX_DEPTH) {
            throw new XMLStreamException("Its elements are nested too deeply for an export", xml.getLocation());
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
                children.add(readElement(xml, depth + 1));
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                text.append(Parser.unescapeEntities("&" + xml.getLocalName() + ";", true));
            } else if (event != XMLStreamConstants.COMMENT && xml.hasText() && text.length() <= MAX_TEXT_LENGTH) {
                text.append(xml.getText());
            }
        }
        return new WxrItem(name, attributes, children.isEmpty() ? text.toString() : "", children);
    }

    /** Returns whether a text is over the length limit, and so may have been truncated during parsing. */
    static boolean isTruncated(String text) {
        return text.length() > MAX_TEXT_LENGTH;
    }

    /** Opens the file at its root element, because PHP warnings and blank lines often come before it. */
    private static Reader open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new CommandFailedException(file + " is a folder. Name the export's XML file");
        }
        Charset charset = detectCharset(file);
        BufferedReader text =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset), BLOCK_SIZE + 1);
        char[] start = new char[BLOCK_SIZE];
        text.mark(BLOCK_SIZE + 1);
        String head = new String(start, 0, Math.max(0, text.read(start)));
        text.reset();
        int root = head.indexOf("<rss");
        if (root < 0 || text.skip(root) != root) {
            text.close();
            throw new CommandFailedException(file
                    + (head.startsWith("PK")
                            ? " is a zip. Unpack it, and name the XML file in it"
                            : " is not a WordPress export. Make one with Tools, Export"));
        }
        return new ControlCharacterReplacer(text);
    }

    /** Trusts the bytes more than the XML declaration, because an editor that changes the encoding does not update the declaration. */
    private static Charset detectCharset(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] block = in.readNBytes(BLOCK_SIZE);
            Charset found = CharsetDetector.guess(block);
            if (!found.equals(UTF_8) && !found.equals(CharsetDetector.WINDOWS_1252)) {
                return found;
            }
            Matcher declared = DECLARED_ENCODING.matcher(new String(block, StandardCharsets.ISO_8859_1));
            if (declared.find() && !declared.group(1).matches("(?i)utf-?(8|16).*|iso-8859-1|windows-1252|us-ascii")) {
                return charsetForName(declared.group(1), file);
            }
            long legacyScore = 0;
            for (; block.length > 0; block = in.readNBytes(BLOCK_SIZE)) {
                legacyScore -= CharsetDetector.utf8Score(block);
                if (legacyScore < -1000) {
                    break;
                }
            }
            return legacyScore > 0 ? CharsetDetector.WINDOWS_1252 : UTF_8;
        }
    }

    private static Charset charsetForName(String encoding, Path file) {
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            throw new CommandFailedException("%s declares the unknown encoding %s".formatted(file, encoding));
        }
    }

    /** Replaces control characters with spaces. WordPress exports them, but XML does not allow them. */
    private static final class ControlCharacterReplacer extends FilterReader {
        ControlCharacterReplacer(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            for (int i = offset; i < offset + read; i++) {
                if ((buffer[i] < ' ' && "\t\n\r".indexOf(buffer[i]) < 0) || buffer[i] >= 0xFFFE) {
                    buffer[i] = ' ';
                }
            }
            return read;
        }
    }
}
