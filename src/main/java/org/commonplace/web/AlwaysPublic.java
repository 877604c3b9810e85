package org.commonplace.web;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import org.commonplace.annotation.ExtensionApi;

/** Keeps a {@link Public} route open on a private site, because signing in or joining needs it. It must show nothing of the site but its name. */
@ExtensionApi
@Retention(RUNTIME)
@Target({TYPE, METHOD})
public @interface AlwaysPublic {}
