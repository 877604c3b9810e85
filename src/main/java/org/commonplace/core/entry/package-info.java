/** The one record behind every kind of content, and who may see it. */
@NullMarked
package org.commonplace.core.entry;

import org.jspecify.annotations.NullMarked;
