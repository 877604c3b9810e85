/** Groups of members, which are an audience for entries. */
@NullMarked
package org.commonplace.core.group;

import org.jspecify.annotations.NullMarked;
