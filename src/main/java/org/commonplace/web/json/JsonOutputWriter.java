package org.commonplace.web.json;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.Dependent;
import jakarta.json.Json;
import jakarta.json.JsonValue;
import jakarta.json.stream.JsonGenerator;
import jakarta.json.stream.JsonGeneratorFactory;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.Collection;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.kit.Link;
import org.jspecify.annotations.Nullable;

/**
 * Streams response bodies with JSON-P. JSON-B is not used because it sorts fields by name, has no setting for how all enums are
 * written, and is not the default on every server.
 */
@Dependent // A CDI proxy would hide the type argument, and the server would use its own writer.
@Produces(APPLICATION_JSON)
public class JsonOutputWriter implements MessageBodyWriter<JsonOutput> {
    private static final JsonGeneratorFactory GENERATORS = Json.createGeneratorFactory(Map.of());

    /** The types whose {@code toString} is a standard text form. */
    private static final List<Class<?>> TEXT_TYPES = List.of(
            TemporalAccessor.class,
            TemporalAmount.class,
            ZoneId.class,
            CharSequence.class,
            Character.class,
            UUID.class,
            URI.class,
            URL.class,
            Locale.class,
            Currency.class,
            Link.class,
            Path.class,
            InetAddress.class,
            Date.class);

    @Override
    public boolean isWriteable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return JsonOutput.class.isAssignableFrom(type);
    }

    @Override
    public void writeTo(
            JsonOutput value,
            Class<?> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, Object> headers,
            OutputStream body)
            throws IOException {
        // The server owns the stream, so the generator is not closed. Its flush is not passed on, because that would
        // send a packet too many.
        JsonGenerator json = GENERATORS.createGenerator(
                new FilterOutputStream(body) {
                    @Override
                    public void write(byte[] bytes, int offset, int length) throws IOException {
                        out.write(bytes, offset, length);
                    }

                    @Override
                    public void flush() {}
                },
                UTF_8);
        write(value, json);
        json.flush();
        body.write('\n');
    }

    private static void write(@Nullable Object value, JsonGenerator json) {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof JsonValue ready) {
            json.write(ready);
        } else if (value instanceof PagedJson<?> page) {
            json.writeStartObject();
            writeField(page.name(), page.items(), json);
            PagedJson.COUNTS.forEach(field -> writeField(field.name(), field.valueIn(page), json));
            json.writeEnd();
        } else if (value instanceof Record record) {
            json.writeStartObject();
            JsonField.of(record.getClass()).forEach(field -> writeField(field.name(), field.valueIn(record), json));
            json.writeEnd();
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            map.forEach((name, item) -> writeField(name.toString(), item, json));
            json.writeEnd();
        } else if (value instanceof Collection<?> list) {
            write(list.stream(), json);
        } else if (value instanceof Stream<?> items) {
            json.writeStartArray();
            items.forEachOrdered(item -> write(item, json));
            json.writeEnd();
        } else if (value instanceof String text) {
            json.write(text);
        } else if (value instanceof Boolean flag) {
            json.write(flag);
        } else if (value instanceof Long number) {
            json.write(number);
        } else if (value instanceof Number number) {
            json.write(new BigDecimal(number.toString()));
        } else if (value instanceof Optional<?> optional) {
            write(optional.orElse(null), json);
        } else if (value instanceof Enum<?> constant) {
            json.write(ExternalNames.of(constant));
        } else if (TEXT_TYPES.stream().anyMatch(type -> type.isInstance(value))) {
            json.write(value.toString());
        } else {
            throw new IllegalArgumentException("A %s cannot be written as JSON. Convert it to a record or a string."
                    .formatted(value.getClass().getName()));
        }
    }

    private static void writeField(String name, @Nullable Object value, JsonGenerator json) {
        if (value instanceof Optional<?> optional) {
            optional.ifPresent(present -> write(present, json.writeKey(name)));
        } else {
            write(value, json.writeKey(name));
        }
    }
}
