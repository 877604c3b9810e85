/** Comments and likes, on entries of any kind. */
@NullMarked
package org.commonplace.core.discussion;

import org.jspecify.annotations.NullMarked;
