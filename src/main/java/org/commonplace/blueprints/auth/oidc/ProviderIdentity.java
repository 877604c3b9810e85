package org.commonplace.blueprints.auth.oidc;

/** Who has signed in at the provider. The label helps them recognize the account. */
public record ProviderIdentity(String issuer, String subject, String label) {}
