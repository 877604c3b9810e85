/** The audit log of what admins did. */
@NullMarked
package org.commonplace.core.audit;

import org.jspecify.annotations.NullMarked;
