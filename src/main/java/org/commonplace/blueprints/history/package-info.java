/** The bin, and the earlier versions of entries. */
@NullMarked
package org.commonplace.blueprints.history;

import org.jspecify.annotations.NullMarked;
