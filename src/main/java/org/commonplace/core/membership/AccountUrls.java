package org.commonplace.core.membership;

/** Builds the absolute URLs for account emails. The web layer implements it, because only that layer knows the routes. */
public interface AccountUrls {
    String reset(String secret);

    String verification(String secret);

    String invite(String secret);

    /** The page where members manage their ways to sign in. */
    String security();

    /** {@code next} is the address to go to after signing in, or empty. */
    String signIn(String secret, String next);
}
