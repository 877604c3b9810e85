/** The cache of whole pages for anonymous visitors. */
@NullMarked
package org.commonplace.web.cache;

import org.jspecify.annotations.NullMarked;
