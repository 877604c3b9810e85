/** Random secrets, signatures and key files. */
@NullMarked
package org.commonplace.core.crypto;

import org.jspecify.annotations.NullMarked;
