/** Marks what extensions may rely on. */
@NullMarked
package org.commonplace.annotation;

import org.jspecify.annotations.NullMarked;
