/** Provides the settings to CDI, and reports a failed start. */
@NullMarked
package org.commonplace.core.startup;

import org.jspecify.annotations.NullMarked;
