/** Photos and albums. Their files are the media service's. */
@NullMarked
package org.commonplace.blueprints.photos;

import org.jspecify.annotations.NullMarked;
