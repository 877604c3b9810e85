package org.commonplace.core.account;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PasswordsTest {
    private final Passwords passwords = new Passwords();

    @Test
    void aHashIsSaltedArgon2id() {
        String hash = passwords.hash("sample password");

        assertThat(hash).startsWith("$argon2id$v=19$m=19456,t=2,p=1$").isNotEqualTo(passwords.hash("sample password"));
        assertThat(passwords.matches("sample password", hash)).isTrue();
        assertThat(passwords.matches("sample password ", hash)).isFalse();
    }

    @Test
    void anAccentMatchesHoweverItWasComposed() {
        assertThat(passwords.matches("cafe\u0301 au lait", passwords.hash("caf\u00e9 au lait")))
                .isTrue();
    }
}
