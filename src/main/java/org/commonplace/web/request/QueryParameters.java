package org.commonplace.web.request;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import org.commonplace.kit.Exchange;
import org.jspecify.annotations.Nullable;

/** The query parameters of the current request. */
@RequestScoped
public class QueryParameters {
    @Inject
    Exchange exchange;

    private @Nullable Map<String, String> parameters;

    public Map<String, String> all() {
        if (parameters == null) {
            parameters = UrlEncodedParser.parse(exchange.query(), msg("The address"));
        }
        return parameters;
    }

    public Optional<String> get(String name) {
        return Optional.ofNullable(all().get(name)).filter(value -> !value.isEmpty());
    }
}
