/** Backs the whole site up to one zip file, and restores it. It works on whatever tables exist, so it depends on no blueprint. */
@NullMarked
package org.commonplace.core.backup;

import org.jspecify.annotations.NullMarked;
