/** Links, cards and feeds for entries of every kind. */
@NullMarked
package org.commonplace.web.entry;

import org.jspecify.annotations.NullMarked;
