/** Markdown, tags and slugs. */
@NullMarked
package org.commonplace.core.text;

import org.jspecify.annotations.NullMarked;
