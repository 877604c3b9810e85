/** The addresses of the site's logo and style sheets, and QR codes for pages. */
@NullMarked
package org.commonplace.web.appearance;

import org.jspecify.annotations.NullMarked;
