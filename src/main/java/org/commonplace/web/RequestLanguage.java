package org.commonplace.web;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.account.User;
import org.commonplace.core.i18n.Formats;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.i18n.Translator;
import org.commonplace.core.site.LanguageService;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Mount;
import org.jspecify.annotations.Nullable;

/** Translates messages for whoever sent the request. */
@ExtensionApi
@RequestScoped
public class RequestLanguage {
    @Inject
    LanguageService languages;

    @Inject
    Translator translator;

    @Inject
    CurrentUser current;

    @Inject
    Exchange exchange;

    @Inject
    HttpServletRequest request;

    private @Nullable Locale locale;
    private @Nullable Formats formats;

    public Locale locale() {
        if (locale == null) {
            locale = choose(current.viewer().user().flatMap(User::language));
        }
        return locale;
    }

    public Formats formats() {
        if (formats == null) {
            Formats regional = Formats.of(locale(), acceptLanguage());
            formats = current.viewer()
                    .user()
                    .flatMap(User::timeZone)
                    .map(regional::withZone)
                    .orElse(regional);
        }
        return formats;
    }

    /** Returns the tag of the offered language that the browser asks for, or an empty text if there is none. */
    @Internal
    public String ofBrowser() {
        return translator.match(acceptLanguage()).map(Locale::toLanguageTag).orElse("");
    }

    /** Uses the language of a member whose choice this request has changed. */
    @Internal
    public void switchTo(User member) {
        locale = choose(member.language());
        formats = null;
    }

    private Locale choose(Optional<String> chosen) {
        return languages.choose(chosen, acceptLanguage());
    }

    private @Nullable String acceptLanguage() {
        return request.getHeader(HttpHeaders.ACCEPT_LANGUAGE);
    }

    public String translate(Message message) {
        return translate(message, UnaryOperator.identity());
    }

    /** Applies a function, such as an escape for HTML, to each argument. */
    public String translate(Message message, UnaryOperator<Object> escape) {
        // An unknown address on a subdomain belongs to no blueprint.
        Mount mount = exchange.mount();
        String owner = mount.name().isEmpty() ? "core" : mount.blueprint().name();
        return translator.translate(message, locale(), formats(), owner, escape);
    }
}
