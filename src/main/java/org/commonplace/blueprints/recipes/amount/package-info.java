/** Parses the amounts in ingredient lines, and scales, converts, adds and formats them. It needs no server. */
@NullMarked
package org.commonplace.blueprints.recipes.amount;

import org.jspecify.annotations.NullMarked;
