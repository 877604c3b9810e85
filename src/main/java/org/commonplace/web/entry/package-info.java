/** Links, cards, feeds and exports for entries of every kind. */
@NullMarked
package org.commonplace.web.entry;

import org.jspecify.annotations.NullMarked;
