/** Events, a calendar and replies. This blueprint uses only the extension API, so it shows what an extension can do. */
@NullMarked
package org.commonplace.blueprints.events;

import org.jspecify.annotations.NullMarked;
