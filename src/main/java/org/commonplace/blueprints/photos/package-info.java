/** Photos and albums. Their files are stored by {@code core.media}. */
@NullMarked
package org.commonplace.blueprints.photos;

import org.jspecify.annotations.NullMarked;
