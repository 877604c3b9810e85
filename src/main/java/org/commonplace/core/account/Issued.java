package org.commonplace.core.account;

import java.time.Instant;

/** A new session, token or invite, with the secret that is shown this once and then known only by its hash. */
public record Issued(String secret, Instant expiresAt) {}
