/** Background work that a migration asks for. */
@NullMarked
package org.commonplace.core.upgrade;

import org.jspecify.annotations.NullMarked;
