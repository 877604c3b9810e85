/** Passkeys (WebAuthn): their storage, and the checks of what a browser sends. */
@NullMarked
package org.commonplace.blueprints.auth.passkey;

import org.jspecify.annotations.NullMarked;
