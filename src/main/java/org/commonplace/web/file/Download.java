package org.commonplace.web.file;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;

/** Marks a GET among the pages whose address the API hands out too, so that a token counts there as well as a cookie. */
@Retention(RUNTIME)
@Target({TYPE, METHOD})
public @interface Download {}
