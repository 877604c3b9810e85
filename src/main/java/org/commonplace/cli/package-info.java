/** The launcher behind {@code bin/commonplace}. It is in the distribution, not in the WAR. */
@NullMarked
package org.commonplace.cli;

import org.jspecify.annotations.NullMarked;
