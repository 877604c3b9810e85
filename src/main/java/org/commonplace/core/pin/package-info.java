/** The entries that admins have pinned to the home page. */
@NullMarked
package org.commonplace.core.pin;

import org.jspecify.annotations.NullMarked;
