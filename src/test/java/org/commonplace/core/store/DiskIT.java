package org.commonplace.core.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonplace.testing.Answer;
import org.commonplace.testing.Await;
import org.commonplace.testing.Build;
import org.commonplace.testing.Cli;
import org.commonplace.testing.Client;
import org.commonplace.testing.Deployment;
import org.commonplace.testing.Dump;
import org.commonplace.testing.Member;
import org.commonplace.testing.Part;
import org.commonplace.testing.Pixels;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.Things;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Puts the data directory on a small, separate file system and fills that file system. */
@Tag("slow")
class DiskIT {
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
        Deployment deployment = new Deployment(directory).with("DATABASE_URL", "");
        Things things;
        List<String> before;
        try (ServerProcess server = deployment.start()) {
            Site site = server.awaitReady();
            Member member = site.newMember();
            things = new Things(member);
            before = things.snapshot();
            Map<String, String> files = Dump.files(data.resolve("media"));

            Answer kept = whileNearlyFull(site, member);
            whileWhollyFull(site, member);
            Files.delete(data.resolve("filler"));
            kept.submit("#again", Map.of()).expect(303);
            whileReadOnly(site, member);

            assertThat(Dump.files(data.resolve("media"))).isEqualTo(files);
            member.uploadPhoto(Pixels.jpeg(64, 64), Map.of()).expect(201);
            assertThat(server.log()).contains("Less than 64 MB is free for " + data);
            server.kill();
        }
        try (ServerProcess server = deployment.start()) {
            server.awaitReady();
            assertThat(things.snapshot()).isEqualTo(before);
        }
        mount("-o", "remount,ro", data);
        assertThat(deployment.expectStartFailure())
                .contains("COMMONPLACE_DATA takes a directory that this user can write to");
    }

    private Answer whileNearlyFull(Site site, Member member) throws IOException {
        Answer spare = member.publishPost(Map.of());
        Files.write(data.resolve("filler"), new byte[50 << 20]);

        assertNoRoom(member.api().post("/api/v2/posts", Map.of("title", "Title", "content", "Text")));
        assertNoRoom(member.uploadPhoto(Pixels.jpeg(64, 64), Map.of()));
        Answer kept = member.newBrowser()
                .get("/blog/new")
                .submit(Map.of("title", "Title", "content", "An hour's work"))
                .expect(507);
        assertThat(kept.selectText("main")).contains("disk is full", "An hour's work");
        assertThat(member.browser()
                        .get("/photos/new")
                        .submit("main form", Map.of(), List.of(Part.file("file", "a.jpg", Pixels.jpeg(64, 64))))
                        .expect(507)
                        .selectText("main"))
                .contains("reload it later");
        member.api()
                .put(spare.header("Location"), Map.of("visibility", "private"))
                .expect(200);
        member.api().delete(spare.header("Location")).expect(204);
        site.anonymous().get("/").expect(200);
        return kept;
    }

    /** Simulates another program using up the reserved space, so that H2 itself fails to write. */
    private void whileWhollyFull(Site site, Member member) {
        assertThatIOException()
                .isThrownBy(() -> Files.write(data.resolve("filler"), new byte[100 << 20], StandardOpenOption.APPEND));
        Client admin = site.admin().api().with("Content-Type", "application/json");
        List<Answer> answers = IntStream.range(0, 60)
                .mapToObj(i -> admin.put(
                        "/api/v2/admin/site",
                        Map.of("about", Site.unique("Text ").repeat(1000))))
                .toList();

        assertThat(answers)
                .filteredOn(answer -> answer.status() != 200)
                .isNotEmpty()
                .allSatisfy(DiskIT::assertNoRoom);
        Await.until(
                "the site can be read", () -> member.api().get("/api/v2/posts").status() == 200);
        Cli.local(site, data).run("backup", directory.resolve("full.zip")).expectSuccess();
    }

    private void whileReadOnly(Site site, Member member) {
        Path media = data.resolve("media");
        mount("-o", "bind,ro", media, media);

        assertNoRoom(member.uploadPhoto(Pixels.jpeg(64, 64), Map.of()));
        member.browser()
                .get("/blog/new")
                .submit(Map.of("title", "Without a picture", "content", "Text"))
                .expect(303);
        Cli.local(site, data).run("backup", directory.resolve("read-only.zip")).expectSuccess();
        Build.run("umount", directory, List.of("umount", media.toString()));
    }

    private void mount(Object... arguments) {
        Build.run(
                "mount",
                directory,
                Stream.concat(Stream.of("mount"), Stream.of(arguments).map(String::valueOf))
                        .toList());
    }

    private static void assertNoRoom(Answer answer) {
        assertThat(answer.expect(507).string("message")).contains("disk is full");
    }
}
