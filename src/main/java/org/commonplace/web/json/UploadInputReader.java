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
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.commonplace.web.request.MultipartParser;

/** Binds a multipart body to an {@link UploadInput} record. */
@Dependent
@Consumes({MediaType.MULTIPART_FORM_DATA, APPLICATION_JSON, MediaType.WILDCARD}) // JSON is rejected with a 415.
public class UploadInputReader implements MessageBodyReader<UploadInput> {
    @Inject
    MultipartParser multipart;

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return UploadInput.class.isAssignableFrom(type);
    }

    @Override
    public UploadInput readFrom(
            Class<UploadInput> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body) {
        String contentType = headers.getFirst(HttpHeaders.CONTENT_TYPE);
        if (!MultipartParser.isMultipart(contentType)) {
            throw new NotSupportedException(mark("Content-Type must be multipart/form-data"));
        }
        multipart.start(body, contentType);
        return multipart.finish().bind(type);
    }
}
