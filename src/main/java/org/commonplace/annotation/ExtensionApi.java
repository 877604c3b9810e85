package org.commonplace.annotation;

import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;

/**
 * Marks a type, or every public type of a package, as part of the extension API. Its public and protected members and nested types
 * keep their names and behaviour in later releases, unless they are {@link Internal}. Every other type is internal.
 */
@Documented
@Retention(RUNTIME)
public @interface ExtensionApi {}
