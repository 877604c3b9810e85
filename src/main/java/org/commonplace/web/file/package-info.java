/** Sending members' files: links, ranges, validators and names. */
@NullMarked
package org.commonplace.web.file;

import org.jspecify.annotations.NullMarked;
