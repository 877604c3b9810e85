/** Signing up, signing in and looking after one's account. */
@NullMarked
package org.commonplace.blueprints.auth;

import org.jspecify.annotations.NullMarked;
