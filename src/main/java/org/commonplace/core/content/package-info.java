/** Validates and renders the Markdown that members write, with its mentions and pictures. */
@NullMarked
package org.commonplace.core.content;

import org.jspecify.annotations.NullMarked;
