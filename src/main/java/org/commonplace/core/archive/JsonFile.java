package org.commonplace.core.archive;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.json.Json;
import jakarta.json.JsonException;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.Texts;

/** Reads JSON from an export, either whole or one row at a time. What is in memory at once is limited, however large the file is. */
public final class JsonFile {
    private static final int MAX_DEPTH = 200;
    private static final int MAX_VALUES = 300_000;
    private static final int MAX_STRING_CHARACTERS = 15 << 20;
    private static final int MAX_CHARACTERS = 48 << 20;
    /** Newer versions of the servers' parser refuse a file of more than 15 million characters, even if it is read row by row. */
    private static final JsonParserFactory PARSERS =
            Json.createParserFactory(Map.of("org.eclipse.parsson.maxParsingLimit", Integer.MAX_VALUE));

    private final String name;
    private final JsonParser parser;
    private long charactersInToken;
    private long characters;
    private int values;

    private JsonFile(String name, Reader text) {
        this.name = name;
        parser = PARSERS.createParser(new FilterReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, Math.min(length, 8192));
                charactersInToken += read;
                characters += read;
                requireSmall(charactersInToken <= MAX_STRING_CHARACTERS && characters <= MAX_CHARACTERS);
                return read;
            }
        });
    }

    /** The file may be compressed with gzip. */
    public static JsonNode read(ArchiveFile file) {
        return parse(file, json -> json.value(json.next(), 0));
    }

    /** Parses JSON that is stored as text in a field of other JSON. */
    public static JsonNode parse(String name, String text) {
        return new JsonFile(name, new StringReader(text)).whole(json -> json.value(json.next(), 0));
    }

    /**
     * Passes on each item of the lists that have one of these names, at any depth, with that name. A list that is the whole file has the
     * empty name. Everything else is skipped and not kept.
     */
    public static void readRows(ArchiveFile file, Set<String> lists, BiConsumer<String, JsonNode> consumer) {
        parse(file, json -> json.rows(lists, consumer));
    }

    private static JsonNode parse(ArchiveFile file, Function<JsonFile, Object> reader) {
        try (BufferedInputStream in = new BufferedInputStream(file.open())) {
            in.mark(2);
            boolean compressed = Archive.isGzip(in.readNBytes(2));
            in.reset();
            try (Reader text = new DecodingReader(compressed ? new GZIPInputStream(in) : in)) {
                return new JsonFile(file.name(), text).whole(reader);
            }
        } catch (ZipException | EOFException e) {
            throw ZipEntryStream.damaged(file.name(), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private JsonNode whole(Function<JsonFile, Object> reader) {
        JsonNode node = new JsonNode(reader.apply(this));
        parser.close();
        return node;
    }

    private Object rows(Set<String> lists, BiConsumer<String, JsonNode> consumer) {
        String key = "";
        int depth = 0;
        do {
            characters = 0;
            JsonParser.Event event = next();
            if (event == JsonParser.Event.START_ARRAY && lists.contains(key)) {
                for (event = next(); event != JsonParser.Event.END_ARRAY; event = next()) {
                    values = 0;
                    consumer.accept(key, new JsonNode(value(event, 0)));
                    characters = 0;
                }
            } else if (event == JsonParser.Event.START_ARRAY || event == JsonParser.Event.START_OBJECT) {
                requireSmall(++depth <= MAX_DEPTH);
            } else if (event == JsonParser.Event.END_ARRAY || event == JsonParser.Event.END_OBJECT) {
                depth--;
            }
            key = event == JsonParser.Event.KEY_NAME ? parser.getString() : "\0";
        } while (depth > 0);
        return "";
    }

    private Object value(JsonParser.Event start, int depth) {
        requireSmall(depth <= MAX_DEPTH && ++values <= MAX_VALUES);
        return switch (start) {
            case START_OBJECT -> {
                Map<String, Object> fields = new LinkedHashMap<>();
                while (next() != JsonParser.Event.END_OBJECT) {
                    fields.put(JsonNode.key(parser.getString()), value(next(), depth + 1));
                }
                yield fields;
            }
            case START_ARRAY -> {
                List<Object> items = new ArrayList<>();
                for (JsonParser.Event event = next(); event != JsonParser.Event.END_ARRAY; event = next()) {
                    items.add(value(event, depth + 1));
                }
                yield items;
            }
            case VALUE_STRING, VALUE_NUMBER -> Texts.storable(parser.getString());
            case VALUE_TRUE -> "true";
            case VALUE_FALSE -> "false";
            default -> "";
        };
    }

    private JsonParser.Event next() {
        charactersInToken = 0;
        try {
            return parser.next();
        } catch (JsonException | NoSuchElementException e) {
            throw new Refusal.Malformed(msg("{file} is cut short or is not valid JSON", name), e);
        }
    }

    private void requireSmall(boolean isSmall) {
        if (!isSmall) {
            throw new Refusal.TooLarge(msg("{file} has an item that is too large to import", name));
        }
    }
}
