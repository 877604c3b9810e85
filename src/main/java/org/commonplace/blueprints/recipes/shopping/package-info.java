/** Shopping lists, with their entities and services. */
@NullMarked
package org.commonplace.blueprints.recipes.shopping;

import org.jspecify.annotations.NullMarked;
