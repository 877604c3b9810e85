package org.commonplace.web.json;

import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;

/** Writes the fields of a record component directly into the enclosing {@link JsonOutput}, and not as a nested object. */
@Retention(RUNTIME)
@Target(RECORD_COMPONENT)
public @interface Inline {}
