/** The page and the API for moving in from another product. */
@NullMarked
package org.commonplace.blueprints.imports;

import org.jspecify.annotations.NullMarked;
