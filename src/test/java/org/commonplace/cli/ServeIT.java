package org.commonplace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.commonplace.testing.BuildSupport;
import org.commonplace.testing.CliRunner;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.Ports;
import org.commonplace.testing.SampleExport;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the distribution as an operator does: copied to another directory, in the production profile, with a database file. */
@Tag("once")
class ServeIT {
    @TempDir
    Path directory;

    @Test
    @Tag("restart")
    void aNewSiteIsSetUpUsedKilledAndFoundWholeAgain() throws Exception {
        Path dist = directory.resolve("some where");
        BuildSupport.copy(BuildSupport.DIST, dist);
        Files.writeString(directory.resolve(".env"), "COMMONPLACE_DATA=site data\nCOMMONPLACE_LIMIT_TITLE=20\n");
        String port = String.valueOf(Ports.free());
        TestMember admin;
        TestResponse post;
        String invite;
        TestResponse openForm;

        try (ServerProcess first = ServerProcess.serve(dist, directory, Map.of("PORT", port))) {
            Site site = first.awaitReady();

            checkPayaraStartedOnOneThread(first);
            assertThat(health(dist, port)).isZero();
            assertThat(first.log().lines())
                    .satisfiesExactly(
                            line -> assertThat(line)
                                    .isEqualTo("Data directory: "
                                            + directory.toRealPath().resolve("site data")),
                            line -> assertThat(line).startsWith("Create the first admin at " + site.base()),
                            line -> assertThat(line).isEqualTo("Commonplace is ready at " + site.base() + "/"));
            checkAnImportForAMemberNeedsNoAdmin(site);
            admin = setUp(site, first.log().replaceFirst("(?s).*admin at (\\S+).*", "$1"));
            checkOnlyAnInviteLetsPeopleIn(site, admin);

            admin.api()
                    .post("/api/v2/posts", Map.of("title", "t".repeat(21), "content", "c"))
                    .expect(400);
            admin.api()
                    .delete(new TestMember(site, "invited")
                            .publishPost(Map.of())
                            .header("Location"))
                    .expect(204);
            invite = admin.api().send("POST", "/api/v2/invites").string("invite");
            openForm = admin.browser().get("/blog/new");
            post = admin.publishPost(Map.of());
            first.kill();
            assertThat(health(dist, port)).isEqualTo(1);
        }

        try (ServerProcess second =
                ServerProcess.serve(dist, directory, Map.of("PORT", port, "REGISTRATION", "closed"))) {
            Site site = second.awaitReady();
            assertThat(second.log()).doesNotContain("first admin");
            assertThat(admin.api().get(post.header("Location")).body()).isEqualTo(post.body());
            openForm.submit(Map.of("title", "After the restart", "content", "Text"))
                    .expect(303);
            assertThat(signUp(site, "late", invite).expect(403).string("message"))
                    .contains("closed");
            checkASecondServerIsTurnedAway(dist);

            assertThat(second.handle().descendants()).isEmpty();
            second.handle().destroy();
            assertThat(second.awaitExit()).isEqualTo(143);
            assertThat(second.log().lines()).hasSize(2);
        }
        checkWhatIsStored(
                List.of(Site.PASSWORD, invite, admin.browser().cookies().get("commonplace_session")));
    }

    @Test
    void aBadSettingStopsItWithOneLine() {
        checkRefusal(
                BuildSupport.DIST,
                Map.of("REGISTRATION", "maybe"),
                "COMMONPLACE_REGISTRATION takes one of open, invite, closed, not 'maybe'.");
    }

    @Test
    void aMissingOrDamagedWarStopsItWithOneLineAndLeavesNothingInTheCache() throws IOException {
        Files.writeString(directory.resolve("text.war"), "Not a zip");

        assertThat(serve(1, "--war", "none.war")).singleElement().asString().endsWith("There is no WAR at none.war.");
        assertThat(serve(1, "--war", "text.war"))
                .singleElement()
                .asString()
                .contains("text.war is damaged, or is not a WAR");
        assertThat(directory.resolve("data/cache")).isEmptyDirectory();
    }

    @Test
    void itsHelpMakesNoDataDirectory() {
        assertThat(serve(0, "--help")).anyMatch(line -> line.contains("--war"));
        assertThat(directory.resolve("data")).doesNotExist();
    }

    /** The threads that would start Payara's services in parallel, and can deadlock, stay idle for a while after a start. */
    private static void checkPayaraStartedOnOneThread(ServerProcess server) throws IOException {
        Process jcmd = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin/jcmd").toString(),
                        String.valueOf(server.handle().pid()),
                        "Thread.print")
                .start();
        assertThat(jcmd.inputReader().lines().toList().toString())
                .contains("Reference Handler")
                .doesNotContain("RunLevelControllerThread");
    }

    private List<String> serve(int status, String... options) {
        List<String> command = new ArrayList<>(
                List.of(BuildSupport.DIST.resolve("bin/commonplace").toString(), "serve"));
        command.addAll(List.of(options));
        try (ServerProcess server = new ServerProcess(command, directory, Map.of("CACHE", ""))) {
            assertThat(server.awaitExit()).isEqualTo(status);
            return server.log().lines().toList();
        }
    }

    @Test
    void aPortInUseStopsItWithOneLine() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            checkRefusal(
                    BuildSupport.DIST, Map.of("PORT", String.valueOf(taken.getLocalPort())), "Set COMMONPLACE_PORT");
        }
    }

    @Test
    void aDataDirectoryThatCannotBeMadeStopsItWithOneLine() throws IOException {
        checkRefusal(
                BuildSupport.DIST,
                Map.of("DATA", Files.createFile(directory.resolve("file")).toString()),
                "COMMONPLACE_DATA takes a directory");
    }

    private static TestMember setUp(Site site, String link) {
        site.anonymous()
                .get(link)
                .submit(Map.of("username", "sample_admin", "email", "admin@example.org", "password", Site.PASSWORD))
                .expect(303);
        site.anonymous().get(link).expect(403);
        assertThat(site.admin().api().get("/api/v2/me").json().getBoolean("admin"))
                .isTrue();
        return site.admin();
    }

    private void checkAnImportForAMemberNeedsNoAdmin(Site site) throws IOException {
        CliRunner cli = CliRunner.local(site, directory.resolve("site data"));
        cli.withInput(Site.PASSWORD + "\n")
                .run("users", "create", "sample_early", "--email", "early@example.org")
                .expectSuccess();
        Path takeout = Files.write(
                directory.resolve("takeout.zip"), SampleExport.takeout(1).zip());

        assertThat(cli.run("photos", "import-takeout", takeout, "--as", "sample_early", "--dry-run")
                        .expectSuccess()
                        .out())
                .contains("1 photo");
    }

    private static void checkOnlyAnInviteLetsPeopleIn(Site site, TestMember admin) {
        assertThat(site.anonymous().get("/auth/register").expect(403).selectText("main"))
                .contains("by invitation");
        assertThat(signUp(site, "uninvited", "").expect(403).string("error")).isEqualTo("Permission denied");
        signUp(site, "guessing", "not-an-invite").expect(403);

        String invite = admin.api().send("POST", "/api/v2/invites").string("invite");
        assertThat(signUp(site, "invited", invite).expect(201).json().getBoolean("admin"))
                .isFalse();

        String contested = admin.api().send("POST", "/api/v2/invites").string("invite");
        assertThat(Concurrently.run(3, i -> signUp(site, "racer" + i, contested).status()))
                .containsExactlyInAnyOrder(201, 403, 403);
    }

    private void checkASecondServerIsTurnedAway(Path dist) {
        try (ServerProcess rival = ServerProcess.serve(dist, directory, Map.of())) {
            assertThat(rival.awaitExit()).isEqualTo(1);
            assertThat(rival.log().lines()).last().asString().contains("Another server is using");
        }
    }

    private void checkWhatIsStored(List<String> secrets) throws Exception {
        Path data = directory.resolve("site data");
        StringBuilder dump = new StringBuilder();
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:h2:" + data.resolve("commonplace") + ";DB_CLOSE_DELAY=0", "sa", "");
                ResultSet rows = connection.createStatement().executeQuery("script")) {
            while (rows.next()) {
                dump.append(rows.getString(1));
            }
        }
        assertThat(dump)
                .contains("$argon2id$v=19$m=19456,t=2,p=1$", "'sample_admin', 'entry.deleted'")
                .doesNotContain(secrets);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve("secret.key"))))
                .isEqualTo("rw-------");
    }

    private void checkRefusal(Path dist, Map<String, String> settings, String message) {
        try (ServerProcess server = ServerProcess.serve(dist, directory, settings)) {
            assertThat(server.awaitExit()).isEqualTo(1);
            assertThat(server.log().lines()).singleElement().asString().contains(message);
        }
    }

    private static TestResponse signUp(Site site, String name, String invite) {
        return site.anonymous()
                .post(
                        "/api/v2/users",
                        Map.of("email", name + "@example.org", "password", Site.PASSWORD, "invite", invite));
    }

    private int health(Path dist, String port) {
        return new ServerProcess(
                        List.of(dist.resolve("bin/commonplace").toString(), "health"), directory, Map.of("PORT", port))
                .awaitExit();
    }
}
