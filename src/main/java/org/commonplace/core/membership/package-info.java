/** Signing up, invites, account recovery and the administration of members. */
@NullMarked
package org.commonplace.core.membership;

import org.jspecify.annotations.NullMarked;
