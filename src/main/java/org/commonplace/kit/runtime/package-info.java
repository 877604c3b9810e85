/** Runs the routes and hooks of a {@link org.commonplace.kit.Registry} on any JAX-RS server. Only the factory refers to this package. */
@NullMarked
package org.commonplace.kit.runtime;

import org.jspecify.annotations.NullMarked;
