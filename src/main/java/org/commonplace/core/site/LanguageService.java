package org.commonplace.core.site;

import static java.util.stream.Collectors.joining;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Locale;
import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.i18n.Translator;
import org.commonplace.core.mail.Email;
import org.jspecify.annotations.Nullable;

/** Chooses the language in which someone reads the site and its email. */
@ApplicationScoped
public class LanguageService {
    @Inject
    Translator translator;

    @Inject
    SiteProfileService site;

    /** The member's own choice, else the browser's, else the site's. A language whose catalogue has been removed is skipped. */
    public Locale choose(Optional<String> chosen, @Nullable String acceptLanguage) {
        return chosen.flatMap(translator::match)
                .or(() -> translator.match(acceptLanguage))
                .or(() -> translator.match(site.cached().language()))
                .orElse(Locale.ENGLISH);
    }

    /** Writes an email in its recipient's language, or else in the site's. */
    public Email email(String to, Optional<String> chosen, Message subject, Message body) {
        Locale language = choose(chosen, null);
        return new Email(to, translator.translate(subject, language), translator.translate(body, language));
    }

    /** Returns the tag of the offered language that matches, to be stored. An empty tag stays empty. */
    public String validate(String tag) {
        return tag.isEmpty()
                ? ""
                : translator
                        .match(tag)
                        .map(Locale::toLanguageTag)
                        .orElseThrow(() -> new Refusal.Invalid(
                                "language",
                                msg(
                                        "The language must be one of {tags}",
                                        translator.languages().stream()
                                                .map(Locale::toLanguageTag)
                                                .collect(joining(", ")))));
    }
}
