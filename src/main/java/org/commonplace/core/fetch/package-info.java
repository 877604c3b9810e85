/** The one way in which the site fetches from an address that a member gives it. */
@NullMarked
package org.commonplace.core.fetch;

import org.jspecify.annotations.NullMarked;
