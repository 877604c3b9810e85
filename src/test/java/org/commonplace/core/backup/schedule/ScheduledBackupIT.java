package org.commonplace.core.backup.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.core.Disk;
import org.commonplace.core.crypto.Age;
import org.commonplace.testing.Await;
import org.commonplace.testing.BuildSupport;
import org.commonplace.testing.CliRunner;
import org.commonplace.testing.MockMailServer;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.SubPathSiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestDeployment;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Backs up the shared site, with whatever other tests have left in it. */
@Tag("database")
class ScheduledBackupIT extends SubPathSiteTest {
    private static final String SCHEDULE = "/api/v2/admin/backup-schedule";
    private static final String PASSPHRASE = "sample passphrase";

    @TempDir
    Path directory;

    @AfterEach
    void switchOff() {
        site.admin()
                .api()
                .put(SCHEDULE, Map.of("enabled", false, "keep", 7, "passphrase", "", "password", Site.PASSWORD))
                .expect(200);
        Disk.delete(data.resolve("backups"));
    }

    @Test
    void theNewestAreKeptAndShareTheFilesThatTheyNeed() throws IOException {
        TestMember member = site.newMember();
        Path staying = copyOf(upload(member, 40));
        TestResponse deleted = upload(member, 41);
        Path first = await(() -> site.admin()
                .newBrowser()
                .get("/admin/backups")
                .submit("#backup-schedule", Map.of("enabled", "on", "keep", "2"))
                .expect(303));
        Files.setLastModifiedTime(staying, FileTime.fromMillis(0));
        member.api().delete(deleted.header("Location")).expect(204);
        member.api().delete("/api/v2/trash").expect(204);

        Path second = backUpNow();
        assertThat(copyOf(deleted)).exists();
        Path third = backUpNow();

        Await.until("the file that no backup lists is deleted", () -> Files.notExists(copyOf(deleted)));
        assertThat(first).doesNotExist();
        assertThat(List.of(third, data.resolve("backups/files")))
                .allSatisfy(folder ->
                        assertThat(Files.getPosixFilePermissions(folder)).hasSize(3));
        assertThat(Files.getLastModifiedTime(staying).toMillis())
                .as("a file that was not copied again")
                .isZero();
        assertThat(schedule().fieldOfEach("backups", "name"))
                .containsExactly(
                        third.getFileName().toString(), second.getFileName().toString());
        assertThat(site.admin().browser().get("/admin/backups").html().select("#backups time"))
                .hasSize(2);
        assertThat(offline()
                        .run("verify", second, "--json")
                        .expectSuccess()
                        .json()
                        .getInt("files"))
                .isGreaterThanOrEqualTo(3);
        assertThat(offline().run("verify", second.resolve("rows.zip")).expectFailure())
                .contains("give its folder");
    }

    @Test
    void aFailureIsShownAndMailedUntilABackupSucceeds() throws IOException {
        TestMember admin = site.newMember();
        site.makeAdmin(admin);
        Path obstacle = Files.createFile(data.resolve("backups"));

        site.admin().api().put(SCHEDULE, Map.of("enabled", true)).expect(200);

        MockMailServer.ReceivedEmail email = mail.await(admin.email(), "has failed");
        assertThat(email.text()).contains("There is no directory", PUBLIC_URL + "/admin/backups");
        assertThat(site.admin().browser().get("/admin/").selectText("#check-backup-failed"))
                .contains("failed");
        assertThat(site.admin().browser().get("/admin/backups").selectText("#backup-failure"))
                .contains("There is no directory");
        Files.delete(obstacle);
        backUpNow();
        Await.until("the failure is cleared", () -> schedule().json().isNull("failure"));
    }

    @Test
    void aScheduleThatCannotWorkIsRefused() {
        TestClient admin = site.admin().api();

        admin.send("POST", SCHEDULE + "/run").expect(409);
        assertThat(admin.put(SCHEDULE, Map.of("keep", 1)).expect(400).body()).contains("password");
        assertThat(admin.put(SCHEDULE, Map.of("passphrase", PASSPHRASE))
                        .expect(400)
                        .body())
                .contains("password");
        admin.put(SCHEDULE, Map.of("enabled", true, "keep", 0)).expect(400);
        admin.put(SCHEDULE, Map.of("enabled", true, "keep", 366)).expect(400);
        admin.put(SCHEDULE, Map.of("enabled", true, "passphrase", "a".repeat(11), "password", Site.PASSWORD))
                .expect(400);
        admin.put(
                        SCHEDULE,
                        Map.of("enabled", true, "passphrase", "two lines of\na passphrase", "password", Site.PASSWORD))
                .expect(400);
        assertThat(site.admin()
                        .browser()
                        .get("/admin/backups")
                        .submit("#backup-schedule", Map.of("enabled", "on", "passphrase", PASSPHRASE, "again", "other"))
                        .expect(400)
                        .selectText("#again-help"))
                .contains("differ");

        assertThat(schedule().json().getBoolean("enabled")).isFalse();
        site.newMember().api().get(SCHEDULE).expect(403);
    }

    @Test
    @Tag("restart")
    void anEncryptedOneIsRepairedAndRestoredElsewhere() throws IOException {
        TestMember member = site.newMember();
        TestResponse photo = upload(member, 40);
        TestResponse rotten = upload(member, 41);
        Path backup = await(() -> site.admin()
                .api()
                .put(SCHEDULE, Map.of("enabled", true, "passphrase", PASSPHRASE, "password", Site.PASSWORD))
                .expect(200));
        CliRunner reader = offline().withInput(PASSPHRASE + "\n");
        assertThat(offline().withInput("wrong\n").run("verify", backup).expectFailure())
                .contains("does not open with this passphrase");
        try (Stream<Path> files = Files.walk(data.resolve("backups"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .filter(file -> !file.endsWith("lock") && !file.endsWith("SHA256SUMS")))
                    .hasSizeGreaterThan(7)
                    .allMatch(file -> Disk.call(() -> Age.isEncrypted(file)));
        }

        Files.delete(encryptedCopyOf(photo, backup));
        assertThat(reader.run("verify", backup).expectFailure()).contains("1 damaged or missing media file");
        String before = Files.readString(backup.resolve("SHA256SUMS"));
        backUpNow();
        Await.until(
                "the earlier backup lists the new copy",
                () -> !before.equals(Disk.call(() -> Files.readString(backup.resolve("SHA256SUMS")))));
        Files.writeString(encryptedCopyOf(rotten, backup), "rotten");

        try (ServerProcess server =
                new TestDeployment(directory).withExtensions("guestbook").start()) {
            Site moved = server.awaitReady();
            CliRunner operator =
                    CliRunner.local(moved, directory.resolve("data")).withInput(PASSPHRASE + "\n");
            assertThat(operator.run("restore", backup).expectFailure()).contains(uuidOf(rotten), "--skip-damaged");
            operator.run("restore", backup, "--skip-damaged").expectSuccess();
            assertThat(new TestMember(moved, site.admin().username())
                            .api()
                            .get(SCHEDULE)
                            .json()
                            .getBoolean("encrypted"))
                    .isTrue();

            assertThat(new TestMember(moved, member.username())
                            .api()
                            .get("/media/" + uuidOf(photo) + "/original")
                            .bytes())
                    .isEqualTo(Files.readAllBytes(data.resolve("media").resolve(pathOf(photo))));
            assertThat(operator.run("verify").out())
                    .contains("Missing: media/" + pathOf(rotten))
                    .doesNotContain(uuidOf(photo));
        }
    }

    private Path backUpNow() {
        return await(() -> site.admin().api().send("POST", SCHEDULE + "/run").expect(202));
    }

    /** Returns the folder of the backup that the action starts. */
    private Path await(Runnable action) {
        List<String> before = schedule().fieldOfEach("backups", "name");
        action.run();
        Await.until("a backup is made", () -> !before.containsAll(schedule().fieldOfEach("backups", "name")));
        return data.resolve("backups")
                .resolve(schedule().fieldOfEach("backups", "name").get(0));
    }

    private TestResponse schedule() {
        return site.admin().api().get(SCHEDULE).expect(200);
    }

    /** It has neither a site nor a credential. */
    private static CliRunner offline() {
        return new CliRunner(BuildSupport.DIST, Map.of("DATA", "nowhere"), "");
    }

    private static TestResponse upload(TestMember member, int width) {
        return member.uploadPhoto(SampleImages.jpeg(width, 30), Map.of()).expect(201);
    }

    private Path copyOf(TestResponse photo) {
        return data.resolve("backups/files").resolve(pathOf(photo));
    }

    private static Path encryptedCopyOf(TestResponse photo, Path backup) throws IOException {
        return backup.resolve(ChecksumList.read(backup).keySet().stream()
                .filter(path -> path.contains(pathOf(photo)))
                .findFirst()
                .orElseThrow());
    }

    private static String pathOf(TestResponse photo) {
        return "%.2s/%s/original".formatted(uuidOf(photo), uuidOf(photo));
    }

    private static String uuidOf(TestResponse photo) {
        return photo.json().getJsonObject("urls").getString("display").replaceAll(".*/media/|/display", "");
    }
}
