/** The API's versions, filters, error responses and account routes. Other blueprints add their own routes to it. */
@NullMarked
package org.commonplace.blueprints.api;

import org.jspecify.annotations.NullMarked;
