/** A member's notifications, and the email digest. */
@NullMarked
package org.commonplace.blueprints.notifications;

import org.jspecify.annotations.NullMarked;
