/** The audience that a member's next form starts with. */
@NullMarked
package org.commonplace.core.audience;

import org.jspecify.annotations.NullMarked;
