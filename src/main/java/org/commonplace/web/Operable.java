package org.commonplace.web;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;

/**
 * Marks an API route, or all of a class's, that the operator's credential calls in its own name, as an admin that has no
 * account. On every other route it acts as a member.
 */
@Retention(RUNTIME)
@Target({TYPE, METHOD})
public @interface Operable {}
