/** Filters that run for both the pages and the API. */
@NullMarked
package org.commonplace.web.filter;

import org.jspecify.annotations.NullMarked;
