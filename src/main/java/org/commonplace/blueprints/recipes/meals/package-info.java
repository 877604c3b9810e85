/** Meal plans, with their entity and services. */
@NullMarked
package org.commonplace.blueprints.recipes.meals;

import org.jspecify.annotations.NullMarked;
