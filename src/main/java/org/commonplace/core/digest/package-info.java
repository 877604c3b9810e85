/** When each member gets a digest, and which entries it has. */
@NullMarked
package org.commonplace.core.digest;

import org.jspecify.annotations.NullMarked;
