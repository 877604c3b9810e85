/** Records the last form of each session, to detect duplicate submissions. */
@NullMarked
package org.commonplace.core.submission;

import org.jspecify.annotations.NullMarked;
