package org.commonplace.web.page;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.HttpMethod;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Links;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.Failure;
import org.commonplace.web.Fields;

/** What an error page hands back of the form that failed, so that nobody's writing is lost. */
@ApplicationScoped
public class Unsaved {
    /** Any other field counts as writing if it has several words. */
    private static final Set<String> PROSE = Set.of("title", "content", "text");

    /** The failures that pass without a change to the form. */
    private static final Set<Integer> PASSING = Set.of(409, 429, 503, 507);

    /** Escaping can make a page six times as long. */
    private static final int MOST_CHARACTERS = 1_100_000;

    @Inject
    SubmittedForm form;

    @Inject
    Exchange exchange;

    @Inject
    Links links;

    @Inject
    CurrentUser current;

    @Inject
    Csrf csrf;

    /** The whole form, to send as it was. */
    public record Again(String action, Map<String, List<String>> fields, boolean signedOut) {}

    /** Empty for a form with a password or a file, which a page cannot hold. Ask for it before the {@link #writing}. */
    public Optional<Again> again(Failure failure) {
        boolean signedOut = failure.status() == 403 && current.isShutOut();
        Optional<String> token =
                form.field(Csrf.FIELD).filter(sent -> exchange.route().isPresent());
        if (token.isEmpty() || !(signedOut || PASSING.contains(failure.status()))) {
            return Optional.empty();
        }
        return form.whole().filter(Unsaved::fitsAPage).map(sent -> {
            Map<String, List<String>> fields = new LinkedHashMap<>(sent.texts());
            // Only a form that has proved itself gets a new token, or another site could have one confirmed here.
            fields.put(Csrf.FIELD, List.of(csrf.accepts(token.get()) ? csrf.token() : token.get()));
            String query = exchange.query();
            return new Again(links.current().href() + (query.isEmpty() ? "" : "?" + query), fields, signedOut);
        });
    }

    /** Whether a browser, which keeps what it sent, can hope for better by sending it again. */
    public boolean isWorthReloading(Failure failure) {
        return failure.status() != 409
                && PASSING.contains(failure.status())
                && exchange.route()
                        .filter(route -> route.verb().equals(HttpMethod.POST))
                        .isPresent();
    }

    public String writing() {
        Fields sent = form.fields().orElse(Fields.NONE);
        return sent.texts().keySet().stream()
                .filter(name -> !isSecret(name))
                .flatMap(name -> sent.all(name).stream()
                        .filter(value ->
                                PROSE.contains(name) || value.strip().chars().anyMatch(Character::isWhitespace)))
                .collect(joining("\n\n"))
                .strip();
    }

    private static boolean fitsAPage(Fields sent) {
        return sent.texts().keySet().stream().noneMatch(Unsaved::isSecret)
                && sent.texts().entrySet().stream()
                                .flatMapToLong(field -> field.getValue().stream()
                                        .mapToLong(value -> field.getKey().length() + value.length()))
                                .sum()
                        <= MOST_CHARACTERS;
    }

    private static boolean isSecret(String field) {
        return field.contains("password");
    }
}
