/** Tells caches, on this node and on the others, when what they hold has stopped being true. */
@NullMarked
package org.commonplace.core.cache;

import org.jspecify.annotations.NullMarked;
