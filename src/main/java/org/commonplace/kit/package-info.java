/** Flask's blueprints for JAX-RS and Jakarta MVC. This package is what a blueprint's author uses. */
@ExtensionApi
@NullMarked
package org.commonplace.kit;

import org.commonplace.annotation.ExtensionApi;
import org.jspecify.annotations.NullMarked;
