/** Background jobs. A job is stored with the change that causes it, and one node runs it later, with retries. */
@NullMarked
package org.commonplace.core.job;

import org.jspecify.annotations.NullMarked;
