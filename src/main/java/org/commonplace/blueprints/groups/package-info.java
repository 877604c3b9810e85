/** The pages and the API of groups. */
@NullMarked
package org.commonplace.blueprints.groups;

import org.jspecify.annotations.NullMarked;
