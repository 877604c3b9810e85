/** Helpers for the grids of photos: the shapes of tiles, and dates in queries and headings. */
@NullMarked
package org.commonplace.blueprints.photos.view;

import org.jspecify.annotations.NullMarked;
