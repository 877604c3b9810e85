/** Stores the posts, pictures, comments and old URLs that the import commands send. */
@NullMarked
package org.commonplace.blueprints.blog.imports;

import org.jspecify.annotations.NullMarked;
