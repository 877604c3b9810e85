/** Uploads that arrive in parts, and files that are uploaded before the entry that will show them. */
@NullMarked
package org.commonplace.core.upload;

import org.jspecify.annotations.NullMarked;
