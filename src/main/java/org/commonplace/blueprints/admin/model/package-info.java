/** The services behind the admins' pages and API. */
@NullMarked
package org.commonplace.blueprints.admin.model;

import org.jspecify.annotations.NullMarked;
