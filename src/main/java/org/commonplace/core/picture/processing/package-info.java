/** Turns a picture file into upright sRGB copies without metadata. It knows nothing of members or the database. */
@NullMarked
package org.commonplace.core.picture.processing;

import org.jspecify.annotations.NullMarked;
