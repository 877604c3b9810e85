package org.commonplace.core.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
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

    /** The hash is one of the reference implementation's published test vectors. */
    @Test
    void hashesAreTheSameInEveryLanguageOfTheMachine() {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            assertThat(passwords.hash("sample password")).startsWith("$argon2id$");
            assertThat(passwords.matches(
                            "password",
                            "$argon2id$v=19$m=256,t=2,p=1$c29tZXNhbHQ$nf65EOgLrQMR/uIPnA4rEsF5h7TKyQwu9U1bMCHGi/4"))
                    .isTrue();
        } finally {
            Locale.setDefault(usual);
        }
    }
}
