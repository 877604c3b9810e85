/** Cache invalidation, on this node and across the cluster. */
@NullMarked
package org.commonplace.core.cache;

import org.jspecify.annotations.NullMarked;
