package org.commonplace.web;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import org.commonplace.annotation.ExtensionApi;

/** Keeps a {@link Public} route open on a private site for a request whose {@code key} parameter is that of an unlisted entry. */
@ExtensionApi
@Retention(RUNTIME)
@Target({TYPE, METHOD})
public @interface PublicWithKey {}
