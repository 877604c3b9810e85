/** Reads the settings on this machine, for programs that run outside the server. */
@NullMarked
package org.commonplace.core.settings.local;

import org.jspecify.annotations.NullMarked;
