package org.commonplace.blueprints.pwa;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import jakarta.ws.rs.NameBinding;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;

/** Binds a resource, hook or mapper to the pwa blueprint. */
@NameBinding
@Retention(RUNTIME)
@Target({TYPE, METHOD})
public @interface PwaBinding {}
