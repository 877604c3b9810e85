/** Imports a Ghost export. */
@NullMarked
package org.commonplace.blueprints.blog.ghost;

import org.jspecify.annotations.NullMarked;
