/** The API's description, made from the route table so that it cannot fall behind and covers extensions too. */
@NullMarked
package org.commonplace.web.openapi;

import org.jspecify.annotations.NullMarked;
