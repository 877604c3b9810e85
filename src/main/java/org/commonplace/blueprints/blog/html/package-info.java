/** Converts the HTML of another site's posts to Markdown. */
@NullMarked
package org.commonplace.blueprints.blog.html;

import org.jspecify.annotations.NullMarked;
