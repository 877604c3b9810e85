/** Code that the pages and the API share: the current user, paging and failures. */
@NullMarked
package org.commonplace.web;

import org.jspecify.annotations.NullMarked;
