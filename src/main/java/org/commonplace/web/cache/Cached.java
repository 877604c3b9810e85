package org.commonplace.web.cache;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;

/**
 * Lets strangers have a GET's answer from memory, without any hook or resource running. What it shows must depend on its address
 * alone, and change only with a signal of {@code core} or a call of {@code Changes.announce}.
 */
@Retention(RUNTIME)
@Target({TYPE, METHOD})
public @interface Cached {}
