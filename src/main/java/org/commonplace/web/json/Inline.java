package org.commonplace.web.json;

import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;

/** Puts the fields of a record component among those of the {@link JsonOutput} that has it. */
@Retention(RUNTIME)
@Target(RECORD_COMPONENT)
public @interface Inline {}
