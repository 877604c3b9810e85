/** Posts: their pages, their feed and their part of the API. */
@NullMarked
package org.commonplace.blueprints.blog;

import org.jspecify.annotations.NullMarked;
