/** Which certificates outgoing connections trust, and how a refused one is reported. */
@NullMarked
package org.commonplace.core.tls;

import org.jspecify.annotations.NullMarked;
