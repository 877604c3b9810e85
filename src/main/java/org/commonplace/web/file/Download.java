package org.commonplace.web.file;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import org.commonplace.annotation.ExtensionApi;

/** Marks a GET route among the pages whose URL the API also returns, so that it accepts a bearer token as well as a session cookie. */
@ExtensionApi
@Retention(RUNTIME)
@Target({TYPE, METHOD})
public @interface Download {}
