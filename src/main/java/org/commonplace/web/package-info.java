/** Code that the pages and the API share: the current user, the request's origin and body, and error responses. */
@NullMarked
package org.commonplace.web;

import org.jspecify.annotations.NullMarked;
