/** Recipes and shopping lists, with their entities and services. */
@NullMarked
package org.commonplace.blueprints.recipes.model;

import org.jspecify.annotations.NullMarked;
