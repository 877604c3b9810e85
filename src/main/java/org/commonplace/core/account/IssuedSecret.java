package org.commonplace.core.account;

import java.time.Instant;

/** The secret of a new session, token, invite or link. It is shown only once, and only its hash is stored. */
public record IssuedSecret(String secret, Instant expiresAt) {}
