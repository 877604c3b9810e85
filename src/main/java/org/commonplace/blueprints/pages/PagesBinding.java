package org.commonplace.blueprints.pages;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import jakarta.ws.rs.NameBinding;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;

/** Binds a resource, hook or mapper to the pages blueprint. */
@NameBinding
@Retention(RUNTIME)
@Target({TYPE, METHOD})
public @interface PagesBinding {}
