/** The entities and services of events, replies, reminders and calendar subscriptions. */
@NullMarked
package org.commonplace.blueprints.events.model;

import org.jspecify.annotations.NullMarked;
