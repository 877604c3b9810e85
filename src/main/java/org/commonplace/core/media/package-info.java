/** Members' pictures: their files, their rows, and the entries that decide who may see them. */
@NullMarked
package org.commonplace.core.media;

import org.jspecify.annotations.NullMarked;
