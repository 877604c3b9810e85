/** When each member last saw the home page. */
@NullMarked
package org.commonplace.core.visit;

import org.jspecify.annotations.NullMarked;
