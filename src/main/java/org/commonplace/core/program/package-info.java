/** Runs the optional programs that convert HEIC pictures and videos. */
@NullMarked
package org.commonplace.core.program;

import org.jspecify.annotations.NullMarked;
