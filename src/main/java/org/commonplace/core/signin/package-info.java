/** Checks passwords, and rate-limits failed sign-ins. */
@NullMarked
package org.commonplace.core.signin;

import org.jspecify.annotations.NullMarked;
