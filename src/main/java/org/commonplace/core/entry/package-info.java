/** The entry, which is the record that every kind of content shares, and the rules for who may see it. */
@NullMarked
package org.commonplace.core.entry;

import org.jspecify.annotations.NullMarked;
