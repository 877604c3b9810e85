/** Reads and writes the API's JSON, and has the annotation that describes a route for OpenAPI. */
@NullMarked
package org.commonplace.web.json;

import org.jspecify.annotations.NullMarked;
