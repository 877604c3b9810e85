/** The API's versions, its rules, and its routes for accounts. Features add their own routes to it. */
@NullMarked
package org.commonplace.blueprints.api;

import org.jspecify.annotations.NullMarked;
