/** The {@code blog import-markdown} command. It runs in the command-line client and sends the site one post at a time. */
@NullMarked
package org.commonplace.blueprints.blog.markdown;

import org.jspecify.annotations.NullMarked;
