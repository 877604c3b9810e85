/** Imports photos from Google Takeout and from Instagram. */
@NullMarked
package org.commonplace.blueprints.photos.imports;

import org.jspecify.annotations.NullMarked;
