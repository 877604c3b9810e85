package org.commonplace.blueprints.events;

import static java.lang.annotation.RetentionPolicy.RUNTIME;

import jakarta.ws.rs.NameBinding;
import java.lang.annotation.Retention;

/** Binds a resource, hook or mapper to the events blueprint. */
@NameBinding
@Retention(RUNTIME)
public @interface EventsBinding {}
