package org.commonplace.web.json;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import org.commonplace.annotation.ExtensionApi;

/** Describes an API route for the OpenAPI document, with details that the method's signature does not give. */
@ExtensionApi
@Retention(RUNTIME)
@Target(METHOD)
public @interface Operation {

    /** The summary. In a route that several resources inherit, {@code {kind}} stands for the singular of the collection's name. */
    String value();

    int status() default 200;

    /** The type of the response body, for a method that returns a {@code Response}. {@link JsonOutput} itself means the JSON type of an {@code EntryResource}. */
    Class<?> returns() default void.class;

    /** The type of the JSON request body, for a method that reads a stream but also accepts JSON. */
    Class<?> takes() default void.class;

    /** Whether the request may have no body. */
    boolean bodyOptional() default false;

    /** A media type other than JSON that the response can have. */
    String gives() default "";

    /** Whether the route accepts {@code page}, {@code per_page} and {@code cursor}. */
    boolean paged() default false;

    /** Whether the route accepts {@code per_page} and {@code cursor}, but not {@code page}. */
    boolean stream() default false;

    /** The name of the items of a {@link PagedJson}, if it is not the last segment of the path. */
    String items() default "";

    /** Query parameters that are not in the method's signature, because it overrides one that has none of them. */
    Query[] query() default {};

    @interface Query {
        String value();

        Class<?> type() default String.class;
    }
}
