package org.commonplace.core.database;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.testing.Await;
import org.commonplace.testing.BuildSupport;
import org.commonplace.testing.CliRunner;
import org.commonplace.testing.DataDump;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.RouteFixtures;
import org.commonplace.testing.SampleConfig;
import org.commonplace.testing.SampleExport;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestDeployment;
import org.commonplace.testing.TestImport;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Puts the data directory on a small, separate file system and fills that file system. */
@Tag("slow")
class DiskFullIT {
    /** A post stores this as Markdown and as HTML, which makes 1 MB. */
    private static final String LONG_TEXT = "Text ".repeat(100_000).strip();

    @TempDir
    Path directory;

    private Path data;

    @BeforeEach
    void mount() throws Exception {
        data = Files.createDirectory(directory.resolve("data"));
        assumeTrue(
                new ProcessBuilder("mount", "-t", "tmpfs", "-o", "size=100m", "tmpfs", data.toString())
                                .start()
                                .waitFor()
                        == 0,
                "Needs the right to mount a tmpfs");
    }

    @AfterEach
    void unmount() throws Exception {
        new ProcessBuilder("umount", "--recursive", data.toString()).start().waitFor();
    }

    @Test
    void aFullOrReadOnlyDiskRefusesWhatIsNewAndHarmsNothing() throws IOException {
        TestDeployment deployment = new TestDeployment(directory).with("DATABASE_URL", "");
        TestMember member;
        RouteFixtures fixtures;
        List<String> before;
        List<String> edited;
        try (ServerProcess server = deployment.start()) {
            Site site = server.awaitReady();
            member = site.newMember();
            List<String> posts = Stream.generate(
                            () -> member.publishPost(Map.of()).header("Location"))
                    .limit(40)
                    .toList();
            fixtures = new RouteFixtures(member);
            before = fixtures.snapshot();
            TestImport waiting = TestImport.preview(
                    site.newMember(), Map.of(), SampleExport.takeout(2).zip());
            Map<String, String> files = DataDump.files(data.resolve("media"));

            TestResponse kept = whileNearlyFull(site, member);
            assertThat(waiting.post("start", Map.of()).expect("paused").status().string("message"))
                    .contains("disk is full");
            assertNoRoom(member.api().post("/api/v2/imports/uploads", Map.of("name", "a.zip", "size", 1)));
            edited = whileWhollyFull(server, site, member, posts);
            Files.delete(data.resolve("filler"));
            kept.submit("#again", Map.of()).expect(303);
            whileReadOnly(site, member);

            assertThat(DataDump.files(data.resolve("media"))).isEqualTo(files);
            member.uploadPhoto(SampleImages.jpeg(64, 64), Map.of()).expect(201);
            assertThat(waiting.post("start", Map.of()).expect("done").counts()).isEqualTo(Map.of("photo", 2));
            assertThat(server.log()).contains("Less than 64 MB is free for " + data);
            server.kill();
        }
        try (ServerProcess server = deployment.start()) {
            server.awaitReady();
            assertThat(fixtures.snapshot()).isEqualTo(before);
            assertThat(edited)
                    .allMatch(post -> member.api().get(post).string("content").equals(LONG_TEXT));
        }
        mount("-o", "remount,ro", data);
        assertThat(deployment.expectStartFailure())
                .contains("COMMONPLACE_DATA takes a directory that this user can write to");
    }

    @Test
    void compactionWaitsForRoomInsteadOfClosingTheDatabase() throws Exception {
        DatabaseConnector connector =
                new DatabaseConnector(SampleConfig.settings(Map.of("DATA", data.toString())), Duration.ZERO);
        H2Maintenance maintenance = new H2Maintenance(connector);
        maintenance.run();
        try (Connection connection = connector.open();
                Statement statement = connection.createStatement()) {
            statement.execute("set retention_time 0; create table notes (id int primary key, text varchar)");
            for (int i = 0; i < 200; i++) {
                statement.execute("insert into notes values (%d, repeat('x', 20000))".formatted(i));
            }
            fillDisk();

            maintenance.run();
            assertThat(H2Maintenance.isStoreClosed(connection)).isFalse();
        } finally {
            Files.deleteIfExists(data.resolve("filler"));
            maintenance.shutDown();
        }
    }

    private TestResponse whileNearlyFull(Site site, TestMember member) throws IOException {
        TestResponse spare = member.publishPost(Map.of());
        Files.write(data.resolve("filler"), new byte[50 << 20]);

        assertNoRoom(member.api().post("/api/v2/posts", Map.of("title", "Title", "content", "Text")));
        assertNoRoom(member.uploadPhoto(SampleImages.jpeg(64, 64), Map.of()));
        TestResponse kept = member.newBrowser()
                .get("/blog/new")
                .submit(Map.of("title", "Title", "content", "An hour's work"))
                .expect(507);
        assertThat(kept.selectText("main")).contains("disk is full", "An hour's work");
        assertThat(member.browser()
                        .get("/photos/new")
                        .submit(
                                "main form",
                                Map.of(),
                                List.of(FormPart.file("file", "a.jpg", SampleImages.jpeg(64, 64))))
                        .expect(507)
                        .selectText("main"))
                .contains("reload it later");
        member.api()
                .put(spare.header("Location"), Map.of("visibility", "private"))
                .expect(200);
        member.api().delete(spare.header("Location")).expect(204);
        member.api().delete("/api/v2/trash/" + spare.id()).expect(204);
        site.anonymous().get("/").expect(200);
        return kept;
    }

    /**
     * Simulates another program using up the reserved space, so that H2 itself fails to write. H2 first fills the gaps in its file, which
     * has at most 36 MB, so the edits together need more than that. Returns the addresses of the posts whose edit was acknowledged.
     */
    private List<String> whileWhollyFull(ServerProcess server, Site site, TestMember member, List<String> posts) {
        fillDisk();
        List<String> edited = new ArrayList<>();
        for (String post : posts) {
            TestResponse answer = member.api().put(post, Map.of("content", LONG_TEXT));
            if (answer.status() == 200) {
                edited.add(post);
            } else {
                assertNoRoom(answer);
            }
        }

        assertThat(server.log()).doesNotContain("An exception mapper failed", "Request failed, id");
        assertThat(edited).hasSizeLessThan(posts.size());
        Await.until(
                "the site can be read", () -> member.api().get("/api/v2/posts").status() == 200);
        CliRunner.local(site, data).run("backup", directory.resolve("full.zip")).expectSuccess();
        return edited;
    }

    private void whileReadOnly(Site site, TestMember member) {
        Path media = data.resolve("media");
        mount("-o", "bind,ro", media, media);

        assertNoRoom(member.uploadPhoto(SampleImages.jpeg(64, 64), Map.of()));
        member.browser()
                .get("/blog/new")
                .submit(Map.of("title", "Without a picture", "content", "Text"))
                .expect(303);
        CliRunner.local(site, data)
                .run("backup", directory.resolve("read-only.zip"))
                .expectSuccess();
        BuildSupport.run("umount", directory, List.of("umount", media.toString()));
    }

    private void fillDisk() {
        assertThatIOException()
                .isThrownBy(() -> Files.write(data.resolve("filler"), new byte[100 << 20], CREATE, APPEND));
    }

    private void mount(Object... arguments) {
        BuildSupport.run(
                "mount",
                directory,
                Stream.concat(Stream.of("mount"), Stream.of(arguments).map(String::valueOf))
                        .toList());
    }

    private static void assertNoRoom(TestResponse response) {
        assertThat(response.expect(507).string("message")).contains("disk is full");
    }
}
