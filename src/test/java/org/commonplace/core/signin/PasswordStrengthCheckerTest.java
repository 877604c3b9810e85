package org.commonplace.core.signin;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.Assertions;
import org.commonplace.core.Refusal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PasswordStrengthCheckerTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "password",
                "Password1",
                "ILOVEYOU",
                "12345678",
                "qwertyuiop",
                "aaaaaaaaaaaa",
                "p@ssw0rd",
                "commonplace1",
                "The Samples",
                "thesamples1",
                "zolvenik"
            })
    void whatAnAttackerTriesFirstIsRefused(String password) {
        assertThatThrownBy(() -> check(password))
                .isInstanceOf(Refusal.Invalid.class)
                .hasMessageContaining("too easy to guess");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"sample-password", "plum kettle harbour", "kx7wq2mz", "猫が窓から月を見ている", "zolvenik bakes bread"})
    void othersNeedNoDigitOrCapital(String password) {
        Assertions.assertThatNoException().isThrownBy(() -> check(password));
    }

    private static void check(String password) {
        PasswordStrengthChecker.refuseIfCommon(password, "password", "The Samples", "", "zolvenik@example.org");
    }
}
