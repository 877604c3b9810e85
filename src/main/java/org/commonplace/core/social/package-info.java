/** Follows and blocks between members. */
@NullMarked
package org.commonplace.core.social;

import org.jspecify.annotations.NullMarked;
