package org.commonplace.web.json;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.commonplace.core.i18n.Message.mark;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.NotSupportedException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/** Binds a JSON body to a {@link JsonInput} record. */
@Dependent
@Consumes({APPLICATION_JSON, MediaType.WILDCARD})
public class JsonInputReader implements MessageBodyReader<JsonInput> {
    @Inject
    JsonBodyParser bodyParser;

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return JsonInput.class.isAssignableFrom(type);
    }

    @Override
    public JsonInput readFrom(
            Class<JsonInput> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        if (!JsonBodyParser.isJson(headers.getFirst(HttpHeaders.CONTENT_TYPE))) {
            throw new NotSupportedException(mark("Content-Type must be application/json"));
        }
        return bodyParser.read(body, type);
    }
}
