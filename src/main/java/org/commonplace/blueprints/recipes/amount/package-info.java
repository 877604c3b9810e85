/** Reads the amounts in an ingredient line, and prints them scaled, converted or added up. It needs no server. */
@NullMarked
package org.commonplace.blueprints.recipes.amount;

import org.jspecify.annotations.NullMarked;
