/** Refusals and the helpers that all of {@code core} uses. Nothing in {@code core} depends on the web layer. */
@NullMarked
package org.commonplace.core;

import org.jspecify.annotations.NullMarked;
