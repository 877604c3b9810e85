/** The pages for signing up, signing in and managing one's own account. */
@NullMarked
package org.commonplace.blueprints.auth;

import org.jspecify.annotations.NullMarked;
