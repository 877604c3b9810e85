/** The error responses of the API, and of failures outside JAX-RS. */
@NullMarked
package org.commonplace.web.error;

import org.jspecify.annotations.NullMarked;
