package org.commonplace.blueprints.auth.security;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import jakarta.ws.rs.NameBinding;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;

/** Binds a resource to the auth blueprint's child for passkeys, the second factor and single sign-on. */
@NameBinding
@Retention(RUNTIME)
@Target({TYPE, METHOD})
public @interface SecurityBinding {}
