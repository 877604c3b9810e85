/** The bin, in which a deleted entry can be restored for 30 days. */
@NullMarked
package org.commonplace.core.trash;

import org.jspecify.annotations.NullMarked;
