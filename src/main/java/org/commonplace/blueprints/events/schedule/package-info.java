/** The dates of an event: its times, its repeat rule, and the dates that were moved or cancelled. It needs no database. */
@NullMarked
package org.commonplace.blueprints.events.schedule;

import org.jspecify.annotations.NullMarked;
