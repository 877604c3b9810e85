/** What the pages show of events: dates as text, the weeks of a month, the choices for repeats, and the list of attendees. */
@NullMarked
package org.commonplace.blueprints.events.view;

import org.jspecify.annotations.NullMarked;
