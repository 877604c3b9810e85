package org.commonplace.web.json;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.stream.JsonLocation;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import jakarta.json.stream.JsonParsingException;
import java.io.StringReader;
import java.util.Map;
import org.commonplace.core.Refusal;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.text.Texts;

/** Parses a JSON object, after a streaming first pass has checked its depth, its number of values and its characters. */
final class SafeJsonParser {
    /** Without this limit, a few megabytes of {@code 0,0,0} would fill the heap. */
    private static final int MAX_VALUES = 100_000;

    private static final JsonParserFactory PARSERS = Json.createParserFactory(Map.of());

    private SafeJsonParser() {}

    static JsonObject parse(String body, int maxDepth) {
        String text = body.startsWith("\uFEFF") ? body.substring(1) : body;
        if (!text.stripLeading().startsWith("{")) {
            throw new Refusal.Malformed(msg("The body must be a JSON object"));
        }
        try {
            validate(text, maxDepth);
            try (JsonParser parser = PARSERS.createParser(new StringReader(text))) {
                parser.next();
                return parser.getObject();
            }
        } catch (JsonParsingException e) {
            JsonLocation at = e.getLocation();
            Message problem = at == null || at.getStreamOffset() < 0 || at.getStreamOffset() > text.length()
                    ? msg("The body is not valid JSON: it ends too soon")
                    : msg(
                            "The body is not valid JSON: see line {line}, column {column}",
                            String.valueOf(at.getLineNumber()),
                            String.valueOf(at.getColumnNumber()));
            throw new Refusal.Malformed(problem, e);
        } catch (NumberFormatException | UnsupportedOperationException e) {
            throw new Refusal.Malformed(msg("The body has a number that is too large"), e);
        }
    }

    private static void validate(String text, int maxDepth) {
        try (JsonParser parser = PARSERS.createParser(new StringReader(text))) {
            int depth = 0;
            for (int values = 1; parser.hasNext(); values++) {
                switch (parser.next()) {
                    case START_OBJECT, START_ARRAY -> depth++;
                    case END_OBJECT, END_ARRAY -> depth--;
                    case KEY_NAME, VALUE_STRING ->
                        require(
                                Texts.isStorable(parser.getString()),
                                msg("Text cannot contain a NUL character or half of a surrogate pair"));
                    default -> {}
                }
                if (depth > maxDepth) {
                    throw new Refusal.Malformed(msg("JSON cannot be nested more than {limit} levels deep", maxDepth));
                }
                if (values > MAX_VALUES) {
                    throw new Refusal.Malformed(
                            msg("JSON cannot have more than {limit} values", String.valueOf(MAX_VALUES)));
                }
            }
        }
    }

    private static void require(boolean valid, Message message) {
        if (!valid) {
            throw new Refusal.Malformed(message);
        }
    }
}
