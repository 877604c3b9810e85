package org.commonplace.core.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.commonplace.testing.SampleConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.Driver;
import org.postgresql.PGProperty;

/** Tests what the JDBC driver reads from the URLs that hosting providers write for libpq. */
class PostgresUrlTest {
    private static final String START = "postgresql://cook:sample@db.example.org/site?";

    @ParameterizedTest
    @CsvSource({
        "sslmode=require&channel_binding=require, CHANNEL_BINDING, require",
        "sslmode=require&channel_binding=require, SSL_MODE, require",
        "channelBinding=require, CHANNEL_BINDING, require",
        "application_name=our%20club, APPLICATION_NAME, our club",
        "connect_timeout=30, CONNECT_TIMEOUT, 30",
        "connect_timeout=30, LOGIN_TIMEOUT, 30",
        "gssencmode=disable, GSS_ENC_MODE, disable",
        "keepalives=1, TCP_KEEP_ALIVE, true",
        "krbsrvname=sample, KERBEROS_SERVER_NAME, sample",
        "load_balance_hosts=random, LOAD_BALANCE_HOSTS, true",
        "require_auth=scram-sha-256, REQUIRE_AUTH, scram-sha-256",
        "sslnegotiation=direct, SSL_NEGOTIATION, direct",
        "target_session_attrs=read-write, TARGET_SERVER_TYPE, primary",
        "flag&&options=endpoint%3Dsample, OPTIONS, endpoint=sample"
    })
    void theDriverUnderstandsTheParameter(String query, PGProperty property, String value) {
        assertThat(read(START + query)).containsEntry(property.getName(), value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                START + "sslrootcert=system",
                START + "sslmode=require&sslrootcert=system",
                "jdbc:postgresql://db.example.org/site?sslrootcert=system&sslmode=verify-full"
            })
    void theSystemRootsAreThoseOfTheSiteAndTheHostNameIsChecked(String url) {
        assertThat(read(url))
                .containsEntry("sslmode", "verify-full")
                .containsEntry("sslfactory", PostgresSocketFactory.class.getName());
    }

    @Test
    void aRootFileIsUsedWheneverTlsIsRequired(@TempDir Path directory) throws IOException {
        Path file = directory.resolve("root.pem");
        String url = START + "sslmode=require&sslrootcert=" + file;
        assertThat(read(url)).containsEntry("sslmode", "require");

        Files.createFile(file);

        assertThat(read(url)).containsEntry("sslmode", "verify-ca").doesNotContainKey("sslfactory");
    }

    private static Properties read(String setting) {
        String url = SampleConfig.settings(Map.of("DATABASE_URL", setting))
                .database()
                .jdbc();
        return Driver.parseURL(PostgresDialect.withSystemRoots(url, Driver.parseURL(url, null)), null);
    }
}
