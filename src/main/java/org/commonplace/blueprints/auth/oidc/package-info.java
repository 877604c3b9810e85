/** Single sign-on with OpenID Connect: the calls to the provider, and the identities that are linked to accounts. */
@NullMarked
package org.commonplace.blueprints.auth.oidc;

import org.jspecify.annotations.NullMarked;
