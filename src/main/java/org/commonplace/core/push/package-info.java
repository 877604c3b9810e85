/** Web Push (RFC 8030, 8291 and 8292): notifications on a member's devices. */
@NullMarked
package org.commonplace.core.push;

import org.jspecify.annotations.NullMarked;
