package org.commonplace.core.signin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import org.commonplace.testing.SampleConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PasswordHasherTest {
    private final PasswordHasher passwords = new PasswordHasher();

    @Test
    void aHashIsSaltedArgon2id() {
        String hash = passwords.hash("sample password");

        assertThat(hash).startsWith("$argon2id$v=19$m=19456,t=2,p=1$").isNotEqualTo(passwords.hash("sample password"));
        assertThat(passwords.matches("sample password", hash)).isTrue();
        assertThat(passwords.matches("sample password ", hash)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"production,m=19456", "development,m=19456", "testing,m=64"})
    void onlyTheTestingProfileHashesCheaply(String profile, String memory) {
        passwords.chooseCost(SampleConfig.settings(Map.of("PROFILE", profile)));

        String hash = passwords.hash("sample password");

        assertThat(hash).contains("$" + memory + ",");
        assertThat(new PasswordHasher().matches("sample password", hash)).isTrue();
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
