/** Search over every kind of entry. The index is a table, so every node and both databases give the same answers. */
@NullMarked
package org.commonplace.core.search;

import org.jspecify.annotations.NullMarked;
