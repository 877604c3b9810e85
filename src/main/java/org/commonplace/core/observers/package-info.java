/** Observers that connect one package's signals to another package, so that neither has to import the other. */
@NullMarked
package org.commonplace.core.observers;

import org.jspecify.annotations.NullMarked;
