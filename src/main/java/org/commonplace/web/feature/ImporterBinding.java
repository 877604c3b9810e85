package org.commonplace.web.feature;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import jakarta.ws.rs.NameBinding;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import org.commonplace.annotation.ExtensionApi;

/** Binds an importer to the child with which its blueprint extends {@code imports}. */
@ExtensionApi
@NameBinding
@Retention(RUNTIME)
@Target({TYPE, METHOD})
public @interface ImporterBinding {}
