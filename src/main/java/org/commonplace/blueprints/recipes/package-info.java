/** Recipes: writing, importing, scaling, cooking and shopping. */
@NullMarked
package org.commonplace.blueprints.recipes;

import org.jspecify.annotations.NullMarked;
