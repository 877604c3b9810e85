/** The second factor: time-based one-time codes and recovery codes. */
@NullMarked
package org.commonplace.core.totp;

import org.jspecify.annotations.NullMarked;
