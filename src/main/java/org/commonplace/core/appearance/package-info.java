/** The site's logo, accent colour and custom CSS. */
@NullMarked
package org.commonplace.core.appearance;

import org.jspecify.annotations.NullMarked;
