package org.commonplace.web.json;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.Dependent;
import jakarta.json.Json;
import jakarta.json.stream.JsonGenerator;
import jakarta.json.stream.JsonGeneratorFactory;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.text.ExternalNames;
import org.jspecify.annotations.Nullable;

/**
 * Streams response bodies with JSON-P. JSON-B is not used because it sorts fields by name, has no setting for how all enums are
 * written, and is not the default on every server.
 */
@Dependent // A CDI proxy would hide the type argument, and the server would use its own writer.
@Produces(APPLICATION_JSON)
public class JsonOutputWriter implements MessageBodyWriter<JsonOutput> {
    private static final JsonGeneratorFactory GENERATORS = Json.createGeneratorFactory(Map.of());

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
        JsonGenerator json = GENERATORS.createGenerator(body, UTF_8); // Not closed: the server owns the stream.
        write(value, json);
        json.flush();
        body.write('\n');
    }

    private static void write(@Nullable Object value, JsonGenerator json) {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof Record record) {
            json.writeStartObject();
            JsonField.of(record.getClass()).forEach(field -> writeField(field.name(), field.valueIn(record), json));
            json.writeEnd();
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            map.forEach((name, item) -> writeField(name.toString(), item, json));
            json.writeEnd();
        } else if (value instanceof List<?> list) {
            write(list.stream(), json);
        } else if (value instanceof Stream<?> items) {
            json.writeStartArray();
            items.forEachOrdered(item -> write(item, json));
            json.writeEnd();
        } else if (value instanceof Boolean flag) {
            json.write(flag);
        } else if (value instanceof Number number) {
            json.write(new BigDecimal(number.toString()));
        } else {
            json.write(value instanceof Enum<?> constant ? ExternalNames.of(constant) : value.toString());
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
