/** Work that is stored with the change that causes it, and done afterwards by one node, with retries. */
@NullMarked
package org.commonplace.core.job;

import org.jspecify.annotations.NullMarked;
