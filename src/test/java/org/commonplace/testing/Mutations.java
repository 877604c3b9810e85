package org.commonplace.testing;

import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Makes random changes to a valid input. Most of it stays valid, so a parser reads far into it before it meets the change. */
public final class Mutations {
    private static final JsonProvider JSON = JsonProvider.provider();
    private static final List<String> ODD_JSON = List.of(
            "null", "true", "0", "-1", "0.5", "1e400", "4294967297", "999999999999999999", "\"\"", "[]", "{}", "[[]]");

    private Mutations() {}

    /** Cuts the bytes short, changes one bit, or removes or repeats a few bytes. The result always differs. */
    public static byte[] ofBytes(Random random, byte[] valid) {
        int from = random.nextInt(valid.length);
        int to = Math.min(valid.length, from + 1 + random.nextInt(8));
        byte[] flipped = valid.clone();
        flipped[from] ^= (byte) (1 << random.nextInt(8));
        return switch (random.nextInt(5)) {
            case 0 -> Arrays.copyOf(valid, from);
            case 1 -> SampleMetadata.join(Arrays.copyOf(valid, from), Arrays.copyOfRange(valid, to, valid.length));
            case 2 -> SampleMetadata.insert(valid, to, Arrays.copyOfRange(valid, from, to));
            default -> flipped;
        };
    }

    /** Replaces up to three short parts of the text with a token or with nothing. The tokens are separated by spaces. */
    public static String ofText(Random random, String valid, String tokens) {
        List<String> all = List.of((tokens + " 0 1 9 99999999999999999999 語 \n ").split(" ", -1));
        StringBuilder text = new StringBuilder(valid);
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            int from = random.nextInt(text.length() + 1);
            text.replace(from, from + random.nextInt(3), oneOf(random, all));
        }
        return text.toString();
    }

    /** Replaces some values in the JSON with values of another type, or with texts of the tokens. It stays valid JSON. */
    public static String ofJson(Random random, String valid, String tokens) {
        return withinJson(random, read(valid), tokens).toString();
    }

    public static <T> T oneOf(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static JsonValue withinJson(Random random, JsonValue value, String tokens) {
        if (value instanceof JsonObject fields) {
            JsonObjectBuilder changed = JSON.createObjectBuilder();
            fields.forEach((name, field) -> changed.add(name, sometimesReplaced(random, field, tokens)));
            return changed.build();
        }
        if (value instanceof JsonArray items) {
            JsonArrayBuilder changed = JSON.createArrayBuilder();
            items.forEach(item -> changed.add(sometimesReplaced(random, item, tokens)));
            return changed.build();
        }
        return value;
    }

    private static JsonValue sometimesReplaced(Random random, JsonValue value, String tokens) {
        return switch (random.nextInt(16)) {
            case 0 -> read(oneOf(random, ODD_JSON));
            case 1 -> JSON.createValue(FuzzText.of(random, tokens));
            default -> withinJson(random, value, tokens);
        };
    }

    private static JsonValue read(String json) {
        return JSON.createReader(new StringReader(json)).readValue();
    }
}
