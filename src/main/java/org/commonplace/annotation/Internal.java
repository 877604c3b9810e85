package org.commonplace.annotation;

import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;

/** Marks a member of an {@link ExtensionApi} type that is public only for another package of Commonplace, and may change. */
@Documented
@Retention(RUNTIME)
public @interface Internal {}
