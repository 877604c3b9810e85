package org.commonplace.web.cache;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;

/**
 * Says that a {@link Cached} route shows likes and comments only of the entries that it loads through {@code CardLoader}. Its page then
 * stays cached when another entry gets one.
 */
@Retention(RUNTIME)
@Target({TYPE, METHOD})
public @interface CachedByEntry {}
