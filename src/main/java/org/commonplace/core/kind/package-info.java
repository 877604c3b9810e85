/** Base classes for the service of a kind of entry. */
@NullMarked
package org.commonplace.core.kind;

import org.jspecify.annotations.NullMarked;
