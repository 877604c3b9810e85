package org.commonplace.kit.runtime;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.mvc.locale.LocaleResolver;
import jakarta.mvc.locale.LocaleResolverContext;
import java.util.Locale;

/** Comes after any resolver of an extension, and before Krazo's own, which fails on a malformed {@code Accept-Language}. */
@Priority(1)
@ApplicationScoped
public class EnglishLocaleResolver implements LocaleResolver {

    @Override
    public Locale resolveLocale(LocaleResolverContext context) {
        return Locale.ENGLISH;
    }
}
