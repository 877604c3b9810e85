/** The earlier versions of posts and recipes. */
@NullMarked
package org.commonplace.core.version;

import org.jspecify.annotations.NullMarked;
