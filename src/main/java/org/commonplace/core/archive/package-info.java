/** Reads the files of another product's export, from zips of any size, without unpacking them. */
@NullMarked
package org.commonplace.core.archive;

import org.jspecify.annotations.NullMarked;
