/** The API's OpenAPI description. It is generated from the route table, so it is always current and includes extensions. */
@NullMarked
package org.commonplace.web.openapi;

import org.jspecify.annotations.NullMarked;
