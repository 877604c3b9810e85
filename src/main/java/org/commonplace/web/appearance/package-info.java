/** Gives pages and the app's manifest the addresses of the site's logo and style sheets. */
@NullMarked
package org.commonplace.web.appearance;

import org.jspecify.annotations.NullMarked;
