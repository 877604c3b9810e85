package org.commonplace.blueprints.blog;

import static java.lang.annotation.RetentionPolicy.RUNTIME;

import jakarta.ws.rs.NameBinding;
import java.lang.annotation.Retention;
import org.commonplace.annotation.ExtensionApi;

/**
 * The blog's name binding in release 0.1.0.
 *
 * @deprecated The blog is now bound by {@link BlogBinding}. An extension declares a binding of its own.
 */
@Deprecated
@ExtensionApi
@NameBinding
@Retention(RUNTIME)
public @interface Blog {}
