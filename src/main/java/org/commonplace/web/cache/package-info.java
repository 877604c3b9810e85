/** The cache of whole pages for visitors who are signed out. */
@NullMarked
package org.commonplace.web.cache;

import org.jspecify.annotations.NullMarked;
