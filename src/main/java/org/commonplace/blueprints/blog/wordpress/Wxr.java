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
import org.commonplace.cli.client.CommandFailure;
import org.commonplace.core.text.Encodings;
import org.jsoup.parser.Parser;

/** Streams the children of an export's {@code channel}, one in memory at a time. It reads no DTD and no external entity. */
final class Wxr {
    private static final int PROLOGUE = 64 * 1024;
    private static final int LONGEST_TEXT = 4_000_000;
    private static final int DEEPEST = 8;
    private static final Pattern DECLARED = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

    private Wxr() {}

    static void read(Path file, Consumer<Item> use) throws IOException {
        try (Reader text = open(file)) {
            XMLStreamReader xml = factory().createXMLStreamReader(text);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && !Set.of("rss", "channel").contains(xml.getLocalName())) {
                    use.accept(element(xml, 0));
                }
            }
        } catch (XMLStreamException e) {
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw new CommandFailure("%s is cut short or is not well-formed XML%s: %s"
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
        // Old exports have HTML's entities, and prefixes that they never declare.
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty("jdk.xml.cdataChunkSize", PROLOGUE);
        // These limits count each &amp; of the file, and no entity here can expand.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        return factory;
    }

    private static Item element(XMLStreamReader xml, int depth) throws XMLStreamException {
        if (depth > DEEPEST) {
            throw new XMLStreamException("Its elements are nested too deeply for an export", xml.getLocation());
        }
        String name = xml.getLocalName();
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        StringBuilder text = new StringBuilder();
        List<Item> children = new ArrayList<>();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(element(xml, depth + 1));
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                text.append(Parser.unescapeEntities("&" + xml.getLocalName() + ";", true));
            } else if (event != XMLStreamConstants.COMMENT && xml.hasText() && text.length() <= LONGEST_TEXT) {
                text.append(xml.getText());
            }
        }
        return new Item(name, attributes, children.isEmpty() ? text.toString() : "", children);
    }

    /** Whether a text was longer than is kept of it. */
    static boolean isCut(String text) {
        return text.length() > LONGEST_TEXT;
    }

    /** Starts at the root element: PHP's warnings and blank lines often come before it. */
    private static Reader open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new CommandFailure(file + " is a folder. Name the export's XML file");
        }
        Charset charset = charset(file);
        BufferedReader text =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset), PROLOGUE + 1);
        char[] start = new char[PROLOGUE];
        text.mark(PROLOGUE + 1);
        String head = new String(start, 0, Math.max(0, text.read(start)));
        text.reset();
        int root = head.indexOf("<rss");
        if (root < 0 || text.skip(root) != root) {
            text.close();
            throw new CommandFailure(file
                    + (head.startsWith("PK")
                            ? " is a zip. Unpack it, and name the XML file in it"
                            : " is not a WordPress export. Make one with Tools, Export"));
        }
        return new WithoutControls(text);
    }

    /** An editor that saves the file in another encoding leaves its declaration alone, so the bytes count for more. */
    private static Charset charset(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] block = in.readNBytes(PROLOGUE);
            Charset found = Encodings.guess(block);
            if (!found.equals(UTF_8) && !found.equals(Encodings.WINDOWS_1252)) {
                return found;
            }
            Matcher declared = DECLARED.matcher(new String(block, StandardCharsets.ISO_8859_1));
            if (declared.find() && !declared.group(1).matches("(?i)utf-?(8|16).*|iso-8859-1|windows-1252|us-ascii")) {
                return named(declared.group(1), file);
            }
            long legacy = 0;
            for (; block.length > 0; block = in.readNBytes(PROLOGUE)) {
                legacy -= Encodings.soundOverBroken(block);
                if (legacy < -1000) {
                    break;
                }
            }
            return legacy > 0 ? Encodings.WINDOWS_1252 : UTF_8;
        }
    }

    private static Charset named(String encoding, Path file) {
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            throw new CommandFailure("%s declares the unknown encoding %s".formatted(file, encoding));
        }
    }

    /** WordPress exports whatever was pasted into it, and XML allows no control characters. */
    private static final class WithoutControls extends FilterReader {
        WithoutControls(Reader in) {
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
