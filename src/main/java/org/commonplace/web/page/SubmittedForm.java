package org.commonplace.web.page;

import static java.util.stream.Collectors.joining;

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
import java.util.Set;
import org.commonplace.web.Bodies;
import org.commonplace.web.Fields;
import org.commonplace.web.Multipart;
import org.commonplace.web.UrlEncoded;

/** The fields of the request's form, read before anything else can fail, so that an error page can hand them back. */
@RequestScoped
public class SubmittedForm implements ContainerRequestFilter {
    /** Any other field counts as writing if it has several words. */
    private static final Set<String> PROSE = Set.of("title", "content", "text");

    @Inject
    Bodies bodies;

    @Inject
    Multipart multipart;

    private Optional<Fields> fields = Optional.empty();
    private boolean hasFiles;

    @Override
    public void filter(ContainerRequestContext request) throws IOException {
        String type = request.getHeaderString(HttpHeaders.CONTENT_TYPE);
        // Some programs keep the header, without the body, when they follow a redirect.
        if (Multipart.isOne(type) && !request.getMethod().equals(HttpMethod.GET)) {
            fields = Optional.of(multipart.start(request.getEntityStream(), type));
            hasFiles = true;
        } else if (Bodies.mediaType(type).equals(MediaType.APPLICATION_FORM_URLENCODED)) {
            fields = Optional.of(
                    new Fields(UrlEncoded.parseAll(bodies.text(request.getEntityStream()), "The form"), Map.of()));
        }
    }

    /** Reads the files too, and the fields after them. Only members' are taken. */
    void receiveFiles() {
        if (hasFiles) {
            multipart.finish();
        }
    }

    Optional<Fields> fields() {
        return fields;
    }

    Optional<String> field(String name) {
        return fields.flatMap(sent -> sent.one(name));
    }

    /** What an error page hands back, so that nobody's writing is lost. */
    public String writing() {
        Fields sent = fields.orElse(Fields.NONE);
        return sent.texts().keySet().stream()
                .filter(name -> !name.contains("password"))
                .flatMap(name -> sent.all(name).stream()
                        .filter(value ->
                                PROSE.contains(name) || value.strip().chars().anyMatch(Character::isWhitespace)))
                .collect(joining("\n\n"))
                .strip();
    }
}
