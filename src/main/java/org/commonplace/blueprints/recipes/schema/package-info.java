/** Extracts a schema.org Recipe from a page. JSON-LD and microdata are both parsed into maps, lists and strings. */
@NullMarked
package org.commonplace.blueprints.recipes.schema;

import org.jspecify.annotations.NullMarked;
