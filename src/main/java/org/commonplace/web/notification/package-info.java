/** What several blueprints need to show notifications. */
@NullMarked
package org.commonplace.web.notification;

import org.jspecify.annotations.NullMarked;
