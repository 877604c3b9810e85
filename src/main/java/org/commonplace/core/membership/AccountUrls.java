package org.commonplace.core.membership;

/** Builds the absolute URLs for account emails. The web layer implements it, because only that layer knows the routes. */
public interface AccountUrls {
    String reset(String secret);

    String verification(String secret);

    String invite(String secret);
}
