/** The factory: which blueprints make the site, and what happens when it starts and stops. */
@NullMarked
package org.commonplace.app;

import org.jspecify.annotations.NullMarked;
