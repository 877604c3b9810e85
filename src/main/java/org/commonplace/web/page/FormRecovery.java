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
import org.commonplace.web.request.FormFields;
import org.commonplace.web.session.CsrfTokens;

/** Lets an error page show the content of the form that failed, so that the user's text is not lost. */
@ApplicationScoped
public class FormRecovery {
    /** These fields always count as text worth recovering. Any other field counts if it has several words. */
    private static final Set<String> TEXT_FIELDS = Set.of("title", "content", "text");

    /** After these statuses, the same form may succeed if it is sent again. */
    private static final Set<Integer> TEMPORARY_STATUSES = Set.of(409, 429, 503, 507);

    /** The size is limited because HTML escaping can make the text six times as long. */
    private static final int MAX_CHARACTERS = 1_100_000;

    @Inject
    SubmittedForm form;

    @Inject
    Exchange exchange;

    @Inject
    Links links;

    @Inject
    CurrentUser current;

    @Inject
    CsrfTokens csrf;

    /** The complete form, ready to be submitted again unchanged. */
    public record Resubmission(String action, Map<String, List<String>> fields, boolean signedOut) {}

    /** Returns empty for a form with a password or a file, which a page cannot contain. Call this before {@link #typedText}. */
    public Optional<Resubmission> resubmission(Failure failure) {
        boolean signedOut = failure.status() == 403 && current.needsSignIn();
        Optional<String> token =
                form.field(CsrfTokens.FIELD).filter(sent -> exchange.route().isPresent());
        if (token.isEmpty() || !(signedOut || TEMPORARY_STATUSES.contains(failure.status()))) {
            return Optional.empty();
        }
        return form.allFieldsIfNoFile().filter(FormRecovery::canEmbedInPage).map(sent -> {
            Map<String, List<String>> fields = new LinkedHashMap<>(sent.texts());
            // Only a valid token is replaced. Otherwise another site could get its forged form confirmed here.
            fields.put(CsrfTokens.FIELD, List.of(csrf.isValid(token.get()) ? csrf.token() : token.get()));
            String query = exchange.query();
            return new Resubmission(links.current().href() + (query.isEmpty() ? "" : "?" + query), fields, signedOut);
        });
    }

    /** Whether reloading the page, which makes the browser send the same form again, may succeed. */
    public boolean canRetryByReloading(Failure failure) {
        return failure.status() != 409
                && TEMPORARY_STATUSES.contains(failure.status())
                && exchange.route()
                        .filter(route -> route.verb().equals(HttpMethod.POST))
                        .isPresent();
    }

    public String typedText() {
        FormFields sent = form.fields().orElse(FormFields.NONE);
        return sent.texts().keySet().stream()
                .filter(name -> !isSecret(name))
                .flatMap(name -> sent.all(name).stream()
                        .filter(value -> TEXT_FIELDS.contains(name)
                                || value.strip().chars().anyMatch(Character::isWhitespace)))
                .collect(joining("\n\n"))
                .strip();
    }

    private static boolean canEmbedInPage(FormFields sent) {
        return sent.texts().keySet().stream().noneMatch(FormRecovery::isSecret)
                && sent.texts().entrySet().stream()
                                .flatMapToLong(field -> field.getValue().stream()
                                        .mapToLong(value -> field.getKey().length() + value.length()))
                                .sum()
                        <= MAX_CHARACTERS;
    }

    private static boolean isSecret(String field) {
        return field.contains("password");
    }
}
