package org.commonplace.web;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;

/** Opens a route to an admin who has yet to set up the second factor that the site requires. It must need no admin's rights. */
@Retention(RUNTIME)
@Target({TYPE, METHOD})
public @interface AllowedWithoutSecondFactor {}
