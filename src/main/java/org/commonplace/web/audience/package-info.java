/** The audience of entries in forms, pages and JSON. */
@NullMarked
package org.commonplace.web.audience;

import org.jspecify.annotations.NullMarked;
