/** Recipes, with their entities and services, and what shopping lists and meal plans share. */
@NullMarked
package org.commonplace.blueprints.recipes.model;

import org.jspecify.annotations.NullMarked;
