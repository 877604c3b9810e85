package org.commonplace.core.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.commonplace.testing.SampleConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {

    @Test
    void aSiteWithNoSettingsIsPrivateAndCareful() {
        Settings settings = SampleConfig.settings(Map.of());

        assertThat(settings.profile()).isEqualTo(Profile.PRODUCTION);
        assertThat(settings.signUp()).isEqualTo(SignUpMode.INVITE);
        assertThat(settings.siteUrl()).hasToString("http://127.0.0.1:8080");
        assertThat(settings.data()).isEqualTo(Path.of("data").toAbsolutePath());
        assertThat(settings.database().jdbc()).startsWith("jdbc:h2:file:" + settings.data());
        assertThat(settings.secretKey()).isEmpty();
        assertThat(settings.limits())
                .isEqualTo(new Limits(
                        8 * 1024 * 1024, 64, 300, 1_000_000, 10_000, 100, 5, 50, 4 << 20, 60 << 20, 120, 0, 10 << 20));
    }

    @Test
    void developmentOpensSignUpUnlessToldOtherwise() {
        assertThat(SampleConfig.settings(Map.of("PROFILE", "development")).signUp())
                .isEqualTo(SignUpMode.OPEN);
        assertThat(SampleConfig.settings(Map.of("PROFILE", "Development", "REGISTRATION", "closed"))
                        .signUp())
                .isEqualTo(SignUpMode.CLOSED);
    }

    @Test
    void testingKeepsItsDataInMemoryUnlessGivenAPlace() {
        Settings testing = SampleConfig.settings(Map.of("PROFILE", "testing"));

        assertThat(testing.database().isInMemory()).isTrue();
        assertThat(testing.limits().failedSignIns()).isZero();
        assertThat(SampleConfig.settings(Map.of("PROFILE", "testing", "DATA", "here"))
                        .database()
                        .isInMemory())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PROFILE         | live                  | production, development, testing
            REGISTRATION    | yes                   | open, invite, closed
            PORT            | 70000                 | 1 to 65535
            PORT            | http                  | 1 to 65535
            HOST            | a b                   | host name
            CONTEXT_PATH    | club                  | /club
            DATA            | a;b                   | semicolon
            PUBLIC_URL      | example.org           | https://
            PUBLIC_URL      | https://example.org?x | https://
            TRUSTED_PROXIES | proxy.example.org     | IP addresses
            TRUSTED_PROXIES | 10.0.0.0/33           | IP addresses
            FETCH_ALLOW     | http://nas/           | host names
            LIMIT_BODY      | lots                  | 8MB
            LIMIT_BODY      | 9999MB                | 1024MB
            MAIL_FROM       | nobody                | e-mail address
            """)
    void aBadValueNamesTheSettingAndWhatItTakes(String name, String value, String takes) {
        assertThatThrownBy(() -> SampleConfig.settings(Map.of(name, value)))
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll("COMMONPLACE_" + name, takes, value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DATABASE_URL", "SMTP_URL", "SECRET_KEY"})
    void aBadValueThatMayBeSecretIsNotRepeated(String name) {
        assertThatThrownBy(() -> SampleConfig.settings(Map.of(name, "mysql://u:hunter2@h/db")))
                .hasMessageContaining("COMMONPLACE_" + name)
                .hasMessageNotContaining("hunter2")
                .hasNoCause();
    }

    @Test
    void settingsThatBelongTogetherMustComeTogether() {
        assertThatThrownBy(() -> SampleConfig.settings(Map.of("ADMIN_USERNAME", "a", "ADMIN_PASSWORD", "b")))
                .hasMessageContaining("COMMONPLACE_ADMIN_EMAIL");
        assertThatThrownBy(() -> SampleConfig.settings(Map.of("SMTP_URL", "smtp://127.0.0.1")))
                .hasMessageContaining("COMMONPLACE_MAIL_FROM");
    }

    @Test
    void aPostgresUrlGivesUpItsCredentials() {
        assertThat(DatabaseUrl.parse("postgresql://cook:p%40s+s@db:5433/site?sslmode=require"))
                .isEqualTo(new DatabaseUrl("jdbc:postgresql://db:5433/site?sslmode=require", "cook", "p@s+s"));
        assertThat(DatabaseUrl.parse("jdbc:postgresql://db/site?password=secret"))
                .hasToString("jdbc:postgresql://db/site");
    }

    @ParameterizedTest
    @CsvSource({
        "10.0.0.0/8,10.255.0.1,true",
        "10.0.0.0/8,11.0.0.1,false",
        "127.0.0.1,127.0.0.2,false",
        "fd00::/8,fd12::1,true",
        "0.0.0.0/0,::1,false"
    })
    void aRangeHoldsItsOwnAddresses(String range, String address, boolean inside) {
        assertThat(AddressRange.parse(range)
                        .contains(AddressRange.literal(address).orElseThrow()))
                .isEqualTo(inside);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            smtp://mail.example.org,              mail.example.org, 25,  '',            false
            smtp://a%40b.org:p@ss@mail.example.org, mail.example.org, 587, a@b.org p@ss,  true
            smtps://a:b@mail.example.org,         mail.example.org, 465, a b,           false
            smtp://a:b@[::1]:2525,                ::1,              2525, a b,          false
            """)
    void aMailServersUrlGivesItsPortAndNeverLetsAPasswordOutInTheClear(
            String url, String host, int port, String login, boolean needsStartTls) {
        MailSettings mail = SampleConfig.settings(
                        Map.of("SMTP_URL", url, "MAIL_FROM", "a@b.org", "PUBLIC_URL", "https://example.org"))
                .mail()
                .orElseThrow();

        assertThat(List.of(
                        mail.host(), mail.port(), (mail.user() + " " + mail.password()).strip(), mail.needsStartTls()))
                .isEqualTo(List.of(host, port, login, needsStartTls));
    }

    @Test
    void mailNeedsThePublicUrl() {
        assertThatThrownBy(() -> SampleConfig.settings(Map.of("SMTP_URL", "smtp://127.0.0.1", "MAIL_FROM", "a@b.org")))
                .hasMessageContaining("COMMONPLACE_PUBLIC_URL is missing");
    }
}
