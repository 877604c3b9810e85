/** The formats, sizes and metadata of pictures. */
@NullMarked
package org.commonplace.core.picture;

import org.jspecify.annotations.NullMarked;
