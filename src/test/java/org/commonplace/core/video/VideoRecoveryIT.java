package org.commonplace.core.video;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.commonplace.core.Disk;
import org.commonplace.core.program.Program;
import org.commonplace.testing.Await;
import org.commonplace.testing.CliRunner;
import org.commonplace.testing.MockMailServer;
import org.commonplace.testing.SampleExport;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleVideos;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestDeployment;
import org.commonplace.testing.TestImport;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.Zips;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One site goes from having no ffmpeg to being killed in the middle of a conversion and of an import. */
@Tag("slow")
class VideoRecoveryIT {
    private static final int IMPORTED_PHOTOS = 150;

    @TempDir
    Path directory;

    /** JUnit would warn of each link that leads out of its directory. */
    @AfterEach
    void deleteLinks() {
        Disk.delete(directory.resolve("bin"));
    }

    @Test
    void videosAreOfferedOnceFfmpegIsThereAndSurviveAKillAndABackup() throws Exception {
        byte[] clip = SampleVideos.make("mov", 2, "-pix_fmt yuv420p " + SampleVideos.HEVC);
        Path programs = programsExcept("ffmpeg|ffprobe|vips|heif-.*");
        try (MockMailServer mail = new MockMailServer().start()) {
            TestDeployment deployment = mail.configure(new TestDeployment(directory))
                    .with("PUBLIC_URL", "https://example.org")
                    .withSearchPath(programs);
            String address;
            TestImport interrupted;
            try (ServerProcess server = deployment.start()) {
                Site site = server.awaitReady().withPublicUrl("https://example.org");
                TestMember admin = site.admin();
                assertMissingProgramsAreNamed(admin, clip);

                installFfmpegThatWaits(programs);
                // The pages look for the programs once a second.
                Await.until("videos are offered", () -> acceptedTypes(admin).contains("video/quicktime"));
                address = admin.uploadPhoto(clip, Map.of()).expect(201).header("Location");
                Await.until(
                        "the conversion has started",
                        () -> directory.resolve("niceness").toFile().length() > 0);
                assertThat(Integer.parseInt(
                                Files.readString(directory.resolve("niceness")).strip()))
                        .isGreaterThanOrEqualTo(10);
                mail.await(site.newMember().email(), "Confirm");
                assertThat(admin.api().get(address).string("state")).isEqualTo("processing");

                interrupted = startImport(site.newMember());
                List<ProcessHandle> converters = server.handle().descendants().toList();
                server.kill();
                converters.forEach(ProcessHandle::destroyForcibly);
            }
            Files.createFile(directory.resolve("go"));
            try (ServerProcess server = deployment.start()) {
                Site site = server.awaitReady().withPublicUrl("https://example.org");
                Await.until(
                        "the video is ready",
                        () -> site.anonymous().get(address).string("state").equals("ready"));
                byte[] video = site.anonymous()
                        .get(site.anonymous()
                                .get(address)
                                .json()
                                .getJsonObject("urls")
                                .getString("video"))
                        .expect(200)
                        .bytes();
                SampleImages.assertColour(SampleVideos.frame(video), 0.2, 0.5, SampleVideos.LEFT, 12);

                assertEachPhotoIsImportedOnce(interrupted);

                assertThat(Zips.read(backUp(site)).values()).contains(clip, video);

                assertGivesUpIfAlwaysKilled(site, programs, clip);
            }
        }
    }

    private byte[] backUp(Site site) throws IOException {
        Path backup = directory.resolve("backup.zip");
        CliRunner.local(site, directory.resolve("data"))
                .run("backup", backup.toString())
                .expectSuccess();
        return Files.readAllBytes(backup);
    }

    /** Returns as soon as the first photos have been imported. */
    private static TestImport startImport(TestMember member) {
        TestImport started = TestImport.preview(
                        member, Map.of(), SampleExport.takeout(IMPORTED_PHOTOS).zip())
                .post("start", Map.of());
        Await.until("the import has begun", () -> started.status().json().getInt("done") >= 3);
        assertThat(started.status().string("state")).isEqualTo("running");
        return started;
    }

    private static void assertEachPhotoIsImportedOnce(TestImport interrupted) {
        assertThat(interrupted.expect("done").counts()).isEqualTo(Map.of("photo", IMPORTED_PHOTOS));
        assertThat(interrupted.items("skipped")).isEmpty();
        assertThat(interrupted.api().get("/api/v2/photos").json().getInt("total"))
                .as("the imported photos and the admin's video")
                .isEqualTo(IMPORTED_PHOTOS + 1);
    }

    private Path programsExcept(String names) throws IOException {
        Path folder = Files.createDirectory(directory.resolve("bin"));
        for (String searched : System.getenv("PATH").split(File.pathSeparator, -1)) {
            for (Path program : Disk.list(Path.of(searched))) {
                Path link = folder.resolve(program.getFileName());
                if (!program.getFileName().toString().matches(names) && !Files.isSymbolicLink(link)) {
                    Files.createSymbolicLink(link, program.toAbsolutePath());
                }
            }
        }
        return folder;
    }

    /** It does the real work, but until the file {@code go} exists it does not end, and leaves its output cut short. */
    private void installFfmpegThatWaits(Path programs) throws IOException {
        UnaryOperator<String> real = name ->
                Program.find(System.getenv("PATH"), name).orElseThrow().file().toString();
        Files.createSymbolicLink(programs.resolve("ffprobe"), Path.of(real.apply("ffprobe")));
        Path script = Files.writeString(programs.resolve("ffmpeg"), """
            #!/bin/sh
            [ -e '%1$s/go' ] && exec '%2$s' "$@"
            '%2$s' "$@" && truncate -s 500 video.mp4 && nice > '%1$s/niceness'
            exec sleep 600
            """.formatted(directory, real.apply("ffmpeg")));
        assertThat(script.toFile().setExecutable(true)).isTrue();
    }

    private static void assertGivesUpIfAlwaysKilled(Site site, Path programs, byte[] clip) throws IOException {
        Files.writeString(programs.resolve("ffmpeg"), "#!/bin/sh\nkill -9 $$\n");
        String doomed = site.admin().uploadPhoto(clip, Map.of()).expect(201).header("Location");
        Await.until(
                "a conversion that is always killed gives up",
                () -> site.anonymous().get(doomed).string("state").equals("failed"));
        assertThat(site.anonymous().get(doomed).string("failure")).contains("lack of memory");
    }

    private static String acceptedTypes(TestMember member) {
        return member.browser().get("/photos/new").html().expectFirst("#file").attr("accept");
    }

    private static void assertMissingProgramsAreNamed(TestMember admin, byte[] clip) {
        assertThat(acceptedTypes(admin)).isEqualTo("image/jpeg,image/png,image/gif,image/webp");
        assertThat(admin.browser().get("/admin/").selectText("#check-video, #check-heic"))
                .contains("ffmpeg", "libheif");
        assertThat(admin.uploadPhoto(clip, Map.of()).expect(400).string("message"))
                .contains("ffmpeg");
    }
}
