/** Carries out a {@link org.commonplace.kit.Registry} on any JAX-RS server. Only the factory refers to it. */
@NullMarked
package org.commonplace.kit.runtime;

import org.jspecify.annotations.NullMarked;
