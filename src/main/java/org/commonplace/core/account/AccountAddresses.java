package org.commonplace.core.account;

/** The absolute addresses that letters about accounts lead to, which only the pages know. */
public interface AccountAddresses {
    String reset(String secret);

    String verification(String secret);

    String invite(String secret);
}
