/** The application factory, which chooses the site's blueprints, and the code that runs at start-up and shutdown. */
@NullMarked
package org.commonplace.app;

import org.jspecify.annotations.NullMarked;
