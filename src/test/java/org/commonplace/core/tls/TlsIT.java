package org.commonplace.core.tls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import org.commonplace.testing.AppServer;
import org.commonplace.testing.Await;
import org.commonplace.testing.CertificateAuthority;
import org.commonplace.testing.MockSite;
import org.commonplace.testing.MockTlsMailServer;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestDeployment;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Fetches a recipe and sends mail over TLS, on a site that trusts the test's authority in each of the three ways. */
@Tag("restart")
@Tag("server")
@Execution(ExecutionMode.CONCURRENT)
class TlsIT {
    /** Mail to a loopback address skips STARTTLS, so a hosts file maps this name to loopback. */
    private static final String MAIL_HOST = "mail.example.org";

    private static final String NAMES = "ip:127.0.0.1,dns:" + MAIL_HOST;
    private static final String RECIPE =
            "<script type=application/ld+json>{\"@type\":\"Recipe\",\"name\":\"Toast\",\"recipeIngredient\":[\"1 slice\"]}</script>";

    private static CertificateAuthority authority;
    private static CertificateAuthority unknownAuthority;
    private static SSLContext trusted;
    private static Map<String, SSLContext> refused;

    @TempDir
    Path directory;

    @BeforeAll
    static void issue(@TempDir Path keys) throws Exception {
        authority = new CertificateAuthority(keys, "Sample authority");
        unknownAuthority = new CertificateAuthority(keys, "Unknown authority");
        trusted = authority.issue(NAMES);
        refused = Map.of(
                "is not from a trusted authority", unknownAuthority.issue(NAMES),
                "is for another host name", authority.issue("dns:other.example.org"),
                "has expired", authority.issueExpired(NAMES));
    }

    @Test
    void theListOfTheJdkIsTrusted() throws Exception {
        check(new TestDeployment(directory).withJdk(jdkTrusting(authority, "changeit")), "smtp");
    }

    @Test
    @Tag("once")
    void aFileThatTheSettingNamesReplacesTheListOfTheJdk() throws Exception {
        Path pem = authority.writePem(directory.resolve("trusted.pem"));

        // A JDK whose store has another password must not stop the start.
        Path jdk = jdkTrusting(unknownAuthority, "another password");
        check(new TestDeployment(directory).withJdk(jdk).with("TRUST_STORE", pem.toString()), "smtps");
    }

    @Test
    void aStoreThatJavasPropertyNamesReplacesTheListOfTheJdk() throws Exception {
        Path store = authority.writeTrustStore(directory.resolve("trusted.p12"), "PKCS12", "sample");

        check(
                new TestDeployment(directory)
                        .withJdk(jdkTrusting(unknownAuthority, "changeit"))
                        .withJvmOption("-Djavax.net.ssl.trustStore=" + store),
                "smtps");
    }

    private Path jdkTrusting(CertificateAuthority only, String password) throws Exception {
        Path jdk = AppServer.SELECTED.copyJdk(directory.resolve("jdk"));
        only.writeTrustStore(jdk.resolve("lib/security/cacerts"), "JKS", "sample", password);
        return jdk;
    }

    private void check(TestDeployment deployment, String scheme) throws IOException {
        Path hosts = Files.writeString(
                directory.resolve("hosts"),
                "127.0.0.1 localhost " + MAIL_HOST + " "
                        + InetAddress.getLocalHost().getHostName() + "\n");
        try (MockTlsMailServer mail = new MockTlsMailServer(scheme.equals("smtps"), trusted);
                ServerProcess server = deployment
                        .withJvmOption("-Djdk.net.hosts.file=" + hosts)
                        .with("FETCH_ALLOW", "127.0.0.1")
                        .with("PUBLIC_URL", "https://example.org")
                        .with("SMTP_URL", scheme + "://" + MAIL_HOST + ":" + mail.port())
                        .with("MAIL_FROM", "site@example.org")
                        .start()) {
            TestClient admin = server.awaitReady().admin().api();

            assertThat(importFrom(trusted, admin).expect(201).string("title")).isEqualTo("Toast");
            String guest = invite(admin);
            Await.until(
                    "the mail has arrived or failed",
                    () -> mail.recipients().contains(guest) || !errors(admin).isEmpty());
            assertThat(errors(admin)).isEmpty();
            List<String> delivered = List.copyOf(mail.recipients());

            refused.forEach((problem, certificate) -> {
                assertThat(importFrom(certificate, admin).expect(400).string("message"))
                        .startsWith("That site's certificate " + problem);
                mail.useCertificate(certificate);
                invite(admin);
                Await.until("the mail has failed", () -> !errors(admin).isEmpty());
                assertThat(errors(admin))
                        .singleElement()
                        .asString()
                        .startsWith("The certificate of the mail server " + MAIL_HOST + " " + problem);
                discardFailedJob(admin);
            });
            assertThat(mail.recipients()).isEqualTo(delivered);
        }
    }

    private static TestResponse importFrom(SSLContext certificate, TestClient member) {
        try (MockSite other = new MockSite(certificate)) {
            return member.post(
                    "/api/v2/recipes/import",
                    Map.of("url", other.serve("/toast", "text/html", RECIPE.getBytes(UTF_8))));
        }
    }

    private static String invite(TestClient admin) {
        String email = Site.unique("guest") + "@example.org";
        admin.post("/api/v2/invites/mail", Map.of("email", email)).expect(202);
        return email;
    }

    private static List<String> errors(TestClient admin) {
        return admin.get("/api/v2/admin/jobs").fieldOfEach("jobs", "error");
    }

    /** Deletes the failed job, because its retry would otherwise run against the next certificate. */
    private static void discardFailedJob(TestClient admin) {
        int id = admin.get("/api/v2/admin/jobs")
                .json()
                .getJsonArray("jobs")
                .getJsonObject(0)
                .getInt("id");
        admin.delete("/api/v2/admin/jobs/" + id).expect(204);
    }
}
