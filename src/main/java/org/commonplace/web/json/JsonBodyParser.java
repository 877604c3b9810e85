package org.commonplace.web.json;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.commonplace.core.settings.Limits;
import org.commonplace.web.request.RequestBodyReader;
import org.jspecify.annotations.Nullable;

/** Parses a JSON request body into a record, within the limits. A resource needs it only if it also accepts other body types. */
@ApplicationScoped
public class JsonBodyParser {
    @Inject
    RequestBodyReader bodyReader;

    @Inject
    Limits limits;

    public static boolean isJson(@Nullable String contentType) {
        return RequestBodyReader.mediaType(contentType).matches("application/([\\w.-]+\\+)?json");
    }

    public <T extends JsonInput> T read(InputStream body, Class<T> type) throws IOException {
        return JsonBinder.bind(SafeJsonParser.parse(bodyReader.readText(body), limits.bodyDepth()), type);
    }

    /** Returns empty for a request that has no body, or one that is not JSON. */
    public <T extends JsonInput> Optional<T> readIfSent(String contentType, InputStream body, Class<T> type)
            throws IOException {
        return Optional.of(isJson(contentType) ? bodyReader.readText(body) : "")
                .filter(text -> !text.isBlank())
                .map(text -> JsonBinder.bind(SafeJsonParser.parse(text, limits.bodyDepth()), type));
    }
}
