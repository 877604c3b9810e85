/** The {@code blog import-wordpress} command. It runs in the command-line client and sends the site one post at a time. */
@NullMarked
package org.commonplace.blueprints.blog.wordpress;

import org.jspecify.annotations.NullMarked;
