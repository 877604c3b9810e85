/** Lets an admin hide a blueprint while the site runs. */
@NullMarked
package org.commonplace.web.feature;

import org.jspecify.annotations.NullMarked;
