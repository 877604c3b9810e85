package org.commonplace.web.page;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.commonplace.core.i18n.Message.mark;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.NotSupportedException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/** Binds the submitted form to a {@link Form} record. */
@Dependent
@Consumes({MediaType.APPLICATION_FORM_URLENCODED, MediaType.MULTIPART_FORM_DATA, APPLICATION_JSON, MediaType.WILDCARD
}) // JSON is listed only so that it can be rejected.
public class FormReader implements MessageBodyReader<Form> {
    @Inject
    SubmittedForm submitted;

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return Form.class.isAssignableFrom(type);
    }

    @Override
    public Form readFrom(
            Class<Form> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body) {
        return submitted
                .fields()
                .orElseThrow(
                        () -> new NotSupportedException(mark("Content-Type must be application/x-www-form-urlencoded")))
                .bind(type);
    }
}
