package org.commonplace.web;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;

/** Lets a page route accept a POST without a CSRF token. Its address must hold a secret that authorises it, and it must ignore the session. */
@Retention(RUNTIME)
@Target(METHOD)
public @interface WithoutCsrfToken {}
