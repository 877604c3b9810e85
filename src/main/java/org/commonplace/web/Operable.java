package org.commonplace.web;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import org.commonplace.annotation.ExtensionApi;

/**
 * Marks an API route, or all routes of a class, on which the operator's credential acts as an admin without an account. On every other
 * route it acts as a member.
 */
@ExtensionApi
@Retention(RUNTIME)
@Target({TYPE, METHOD})
public @interface Operable {}
