package org.commonplace.web.json;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;

/** Describes an API route for the OpenAPI document, where its signature cannot. */
@Retention(RUNTIME)
@Target(METHOD)
public @interface Operation {

    String value();

    int status() default 200;

    /** The body of the answer, for a method that returns a {@code Response}. */
    Class<?> returns() default void.class;

    /** The JSON body that a method which reads a stream takes too. */
    Class<?> takes() default void.class;

    /** A media type other than JSON that the answer can have. */
    String gives() default "";

    /** Whether it takes {@code page}, {@code per_page} and {@code cursor}. */
    boolean paged() default false;

    /** Whether it takes {@code per_page} and {@code cursor} alone. */
    boolean stream() default false;
}
