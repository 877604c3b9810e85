/** Posts, with their entity and service. */
@NullMarked
package org.commonplace.blueprints.blog.model;

import org.jspecify.annotations.NullMarked;
