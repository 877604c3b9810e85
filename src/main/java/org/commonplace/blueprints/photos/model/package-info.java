/** Photos and albums, with their entities and services. */
@NullMarked
package org.commonplace.blueprints.photos.model;

import org.jspecify.annotations.NullMarked;
