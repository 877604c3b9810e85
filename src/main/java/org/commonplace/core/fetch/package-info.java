/** Safe fetching of URLs that members supply. All such requests must go through this package. */
@NullMarked
package org.commonplace.core.fetch;

import org.jspecify.annotations.NullMarked;
