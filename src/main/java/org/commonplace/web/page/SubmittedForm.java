package org.commonplace.web.page;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.commonplace.web.Bodies;
import org.commonplace.web.UrlEncoded;

/** The fields of the request's form, read before anything else can fail, so that an error page can hand them back. */
@RequestScoped
public class SubmittedForm implements ContainerRequestFilter {
    /** Any other field counts as writing if it has several words. */
    private static final Set<String> PROSE = Set.of("title", "content", "text");

    @Inject
    Bodies bodies;

    private Map<String, String> fields = Map.of();
    private boolean present;

    @Override
    public void filter(ContainerRequestContext request) throws IOException {
        present = Bodies.mediaType(request.getHeaderString(HttpHeaders.CONTENT_TYPE))
                .equals(MediaType.APPLICATION_FORM_URLENCODED);
        if (present) {
            fields = UrlEncoded.parse(bodies.text(request.getEntityStream()), "The form");
        }
    }

    boolean isPresent() {
        return present;
    }

    /** With the line ends that were typed: a browser sends each as CRLF. */
    Optional<String> field(String name) {
        return Optional.ofNullable(fields.get(name)).map(value -> value.replace("\r\n", "\n"));
    }

    /** What an error page hands back, so that nobody's writing is lost. */
    public String writing() {
        return fields.keySet().stream()
                .filter(name -> !name.contains("password"))
                .flatMap(name -> field(name)
                        .filter(value ->
                                PROSE.contains(name) || value.strip().chars().anyMatch(Character::isWhitespace))
                        .stream())
                .collect(joining("\n\n"))
                .strip();
    }
}
