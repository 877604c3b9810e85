package org.commonplace.web.json;

import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import org.commonplace.annotation.ExtensionApi;

/** Writes the fields of a record component directly into the enclosing {@link JsonOutput}, and not as a nested object. */
@ExtensionApi
@Retention(RUNTIME)
@Target(RECORD_COMPONENT)
public @interface Inline {}
