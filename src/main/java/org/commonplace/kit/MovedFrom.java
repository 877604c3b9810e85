package org.commonplace.kit;

import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;

/** Keeps the endpoint names that a resource's routes had in another blueprint with the same parent, so that links to them still work. */
@Retention(RUNTIME)
@Target(TYPE)
public @interface MovedFrom {
    /** The name of the blueprint that the resource was in. */
    String value();
}
