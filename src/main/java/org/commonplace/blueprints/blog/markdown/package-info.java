/** {@code blog import-markdown}. It runs on the command line, and hands the site one post at a time. */
@NullMarked
package org.commonplace.blueprints.blog.markdown;

import org.jspecify.annotations.NullMarked;
