/** Base classes for the pages and the API collection of a kind of entry. */
@NullMarked
package org.commonplace.web.kind;

import org.jspecify.annotations.NullMarked;
