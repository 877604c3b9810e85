/** Reads a request's body, form, query and origin, within the limits on their size. */
@NullMarked
package org.commonplace.web.request;

import org.jspecify.annotations.NullMarked;
