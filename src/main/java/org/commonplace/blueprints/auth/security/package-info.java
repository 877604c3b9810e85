/** The pages and API for passkeys, the second factor and single sign-on. */
@NullMarked
package org.commonplace.blueprints.auth.security;

import org.jspecify.annotations.NullMarked;
