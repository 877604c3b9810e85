/** Chooses the certificates that outgoing connections trust, and explains why one was rejected. */
@NullMarked
package org.commonplace.core.tls;

import org.jspecify.annotations.NullMarked;
