package org.commonplace.web;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import org.commonplace.annotation.ExtensionApi;

/** Opens a route, or all routes of a class, to the anonymous visitors of an open site. Every other route needs a session or a token. */
@ExtensionApi
@Retention(RUNTIME)
@Target({TYPE, METHOD})
public @interface Public {}
