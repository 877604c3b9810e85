/** Reads and converts videos with ffmpeg. */
@NullMarked
package org.commonplace.core.video;

import org.jspecify.annotations.NullMarked;
