/** Flask's blueprints for JAX-RS and Jakarta MVC. This package is what a blueprint's author uses. */
@NullMarked
package org.commonplace.kit;

import org.jspecify.annotations.NullMarked;
