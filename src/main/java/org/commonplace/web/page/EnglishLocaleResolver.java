package org.commonplace.web.page;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.mvc.locale.LocaleResolver;
import jakarta.mvc.locale.LocaleResolverContext;
import java.util.Locale;

/** Keeps Krazo's own locale, which nothing here uses, at English. Krazo's default resolver would parse {@code Accept-Language}, and fail on a malformed header. */
@ApplicationScoped
public class EnglishLocaleResolver implements LocaleResolver {

    @Override
    public Locale resolveLocale(LocaleResolverContext context) {
        return Locale.ENGLISH;
    }
}
