package org.commonplace.core.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.commonplace.testing.CliRunner;
import org.commonplace.testing.DataDump;
import org.commonplace.testing.FullDataSet;
import org.commonplace.testing.MockGitHub;
import org.commonplace.testing.MockOidcProvider;
import org.commonplace.testing.MockSite;
import org.commonplace.testing.PostgresCluster;
import org.commonplace.testing.ProtectedMember;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestDeployment;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Moves a site from H2 to PostgreSQL and back, and compares the database rows and the files directly. */
@Tag("slow")
class BackupRoundTripIT {
    @TempDir
    Path directory;

    @AutoClose
    final MockOidcProvider provider = new MockOidcProvider();

    private record Contents(Map<String, List<String>> rows, Map<String, String> files) {}

    @Test
    void oneOfEverythingIsEqualRowByRowAndFileByFile() throws Exception {
        Path first = directory.resolve("first.zip");
        Path second = directory.resolve("second.zip");
        Contents original;
        AtomicReference<ProtectedMember> member = new AtomicReference<>();
        try (MockGitHub gitHub = new MockGitHub();
                MockSite oldBlog = new MockSite()) {
            original = visit(
                    "h2",
                    deployment -> provider.configure(deployment)
                            .with("GITHUB_URL", gitHub.address())
                            .with("GITHUB_TOKEN", MockGitHub.TOKEN)
                            .with("FETCH_ALLOW", "127.0.0.1")
                            .with(
                                    "BLUEPRINTS",
                                    "blog,timeline,photos,recipes,events,snippets,pages,projects,guestbook"),
                    (site, cli) -> {
                        member.set(ProtectedMember.join(site, provider));
                        FullDataSet.populate(site, cli, gitHub, oldBlog, directory)
                                .browser()
                                .get("/guestbook/")
                                .submit(Map.of("text", "Tab\t, 🎉 and \\n"))
                                .expect(303);
                        cli.run("backup", first).expectSuccess();
                    });
        }
        assertThat(original.rows())
                .allSatisfy((table, rows) -> assertThat(rows).as(table).isNotEmpty());
        assertThat(original.files()).hasSizeGreaterThan(12);

        try (PostgresCluster postgres = new PostgresCluster()) {
            Contents grown = visit(
                    "postgresql",
                    deployment -> deployment
                            .with("DATABASE_URL", postgres.newDatabase())
                            .withOnlyBlueprints("main"),
                    (site, cli) -> {
                        cli.run("restore", first).expectSuccess();
                        cli.run("backup", second).expectSuccess();
                    });
            assertThat(grown).isEqualTo(original);
        }
        assertThat(visit(
                        "back",
                        deployment -> deployment,
                        (site, cli) -> cli.run("restore", second).expectSuccess()))
                .isEqualTo(original);
        visit("back", provider::configure, (site, cli) -> member.get().signInEachWay(site, provider));
    }

    private Contents visit(String name, UnaryOperator<TestDeployment> settings, BiConsumer<Site, CliRunner> use)
            throws Exception {
        Path home = Files.createDirectories(directory.resolve(name));
        TestDeployment deployment = settings.apply(new TestDeployment(home).withExtensions("guestbook"));
        try (ServerProcess server = deployment.start()) {
            Site site = server.awaitReady();
            use.accept(site, CliRunner.local(site, home.resolve("data")));
        }
        try (Connection database = deployment.connect()) {
            return new Contents(DataDump.rows(database), DataDump.files(home.resolve("data/media")));
        }
    }
}
