/** Notifies members on the site and by email, but never about an entry that they may not see. */
@NullMarked
package org.commonplace.core.notification;

import org.jspecify.annotations.NullMarked;
