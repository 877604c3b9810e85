/** Entries that contain other entries, as an album contains photos, and the lists in which they stand for them. */
@NullMarked
package org.commonplace.core.collection;

import org.jspecify.annotations.NullMarked;
