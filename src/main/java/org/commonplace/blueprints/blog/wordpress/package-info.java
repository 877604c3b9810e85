/** {@code blog import-wordpress}. It runs on the command line, and hands the site one post at a time. */
@NullMarked
package org.commonplace.blueprints.blog.wordpress;

import org.jspecify.annotations.NullMarked;
