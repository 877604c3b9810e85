/** Tells members what concerns them, in the site and by mail, and never of an entry that they may not see. */
@NullMarked
package org.commonplace.core.notification;

import org.jspecify.annotations.NullMarked;
