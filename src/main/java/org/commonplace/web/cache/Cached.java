package org.commonplace.web.cache;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import org.commonplace.annotation.ExtensionApi;

/**
 * Allows a GET response to be cached for anonymous visitors. A cache hit runs no hook or resource. The response must depend only on
 * the URL, and change only with a signal from {@code core} or a call of {@code Changes.invalidate}.
 */
@ExtensionApi
@Retention(RUNTIME)
@Target({TYPE, METHOD})
public @interface Cached {}
