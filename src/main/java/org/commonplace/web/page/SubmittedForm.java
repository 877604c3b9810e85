package org.commonplace.web.page;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.commonplace.web.request.FormFields;
import org.commonplace.web.request.MultipartParser;
import org.commonplace.web.request.RequestBodyReader;
import org.commonplace.web.request.UrlEncodedParser;

/** Reads and holds the request's form fields. It runs before anything else can fail, so that an error page can show them again. */
@RequestScoped
public class SubmittedForm implements ContainerRequestFilter {
    @Inject
    RequestBodyReader bodyReader;

    @Inject
    MultipartParser multipart;

    private Optional<FormFields> fields = Optional.empty();
    private boolean isMultipart;

    @Override
    public void filter(ContainerRequestContext request) throws IOException {
        String type = request.getHeaderString(HttpHeaders.CONTENT_TYPE);
        // Some clients keep the Content-Type header, without the body, when they follow a redirect.
        if (MultipartParser.isMultipart(type) && !request.getMethod().equals(HttpMethod.GET)) {
            fields = Optional.of(multipart.start(request.getEntityStream(), type));
            isMultipart = true;
        } else if (RequestBodyReader.mediaType(type).equals(MediaType.APPLICATION_FORM_URLENCODED)) {
            fields = Optional.of(new FormFields(
                    UrlEncodedParser.parseAll(bodyReader.readText(request.getEntityStream()), msg("The form")),
                    Map.of()));
        }
    }

    /** Reads the files, and the fields after them. It is called only for signed-in members. */
    void receiveFiles() {
        if (isMultipart) {
            multipart.finish();
        }
    }

    Optional<FormFields> fields() {
        return fields;
    }

    Optional<String> field(String name) {
        return fields.flatMap(sent -> sent.last(name));
    }

    /** Returns all fields, or empty if some could not be read or the form included a file. */
    Optional<FormFields> allFieldsIfNoFile() {
        return fields.filter(sent -> !isMultipart || multipart.finishWithoutFiles());
    }
}
