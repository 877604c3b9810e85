/** Finds a schema.org Recipe in a page. JSON-LD and microdata are both read into maps, lists and strings. */
@NullMarked
package org.commonplace.blueprints.recipes.schema;

import org.jspecify.annotations.NullMarked;
