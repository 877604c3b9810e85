/** Writes and imports iCalendar files (RFC 5545). */
@NullMarked
package org.commonplace.blueprints.events.ical;

import org.jspecify.annotations.NullMarked;
