/** Serves members' files: links, byte ranges, ETags and file names. */
@NullMarked
package org.commonplace.web.file;

import org.jspecify.annotations.NullMarked;
