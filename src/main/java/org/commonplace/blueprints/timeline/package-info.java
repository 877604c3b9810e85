/** Notes, the timelines that show entries of every kind, and the list of notifications. */
@NullMarked
package org.commonplace.blueprints.timeline;

import org.jspecify.annotations.NullMarked;
