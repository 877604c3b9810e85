package org.commonplace.core.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.commonplace.core.Disk;
import org.commonplace.testing.Await;
import org.commonplace.testing.CliRunner;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.SubPathSiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestDeployment;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.commonplace.testing.Zips;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Backs up the shared site, including the data that other tests have left in it, and restores it to a new site. */
@Tag("database")
class BackupIT extends SubPathSiteTest {
    @TempDir
    Path directory;

    @Test
    void onlyTheOperatorMay() {
        TestClient admin = site.admin().api();

        admin.get("/api/v2/admin/backup").expect(403);
        admin.send("POST", "/api/v2/admin/restores").expect(403);
        admin.get("/api/v2/admin/media-check?prefix=00").expect(403);
        assertThat(CliRunner.remote(site, site.admin().token())
                        .run("backup", directory.resolve("a.zip"))
                        .expectFailure())
                .contains("operator's credential");
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    void aPictureThatIsDeletedDuringABackupKeepsItsFilesUntilThatEnds() throws IOException {
        TestMember member = site.newMember();
        TestResponse photo =
                member.uploadPhoto(SampleImages.jpeg(40, 30), Map.of()).expect(201);
        String uuid = photo.json().getJsonObject("urls").getString("display").replaceAll(".*/media/|/display", "");
        Path hold = Files.createFile(data.resolve("media/incoming/sample.hold"));

        member.api().delete(photo.header("Location")).expect(204);
        member.api().delete("/api/v2/trash").expect(204);
        // Jobs run in order, so the removal job has run when this email arrives.
        mail.confirmedMember(site);

        Files.delete(hold);
        assertThat(data.resolve("media/" + uuid.substring(0, 2) + "/" + uuid + "/original"))
                .exists();
    }

    @Test
    void anEncryptedFileOpensOnlyWholeAndWithItsPassphrase() throws IOException {
        Path file = directory.resolve("site.zip.age");
        CliRunner operator = cli().withInput("sample passphrase\n");
        assertThat(cli().withInput("short\n").run("backup", file, "--encrypt").expectFailure())
                .contains("at least 12");

        JsonObject saved = operator.run("backup", file, "--encrypt", "--json")
                .expectSuccess()
                .json();

        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        new BackupFile(file, Optional.of("sample passphrase")).writeZip(zip);
        assertThat(Zips.read(zip.toByteArray()).get("tables/users.jsonl"))
                .asString()
                .contains(site.admin().username());
        assertThat(operator.run("verify", file, "--json").expectSuccess().json().getInt("members"))
                .isEqualTo(saved.getInt("members"));
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length - 1));
        assertThat(operator.run("restore", file).expectFailure()).contains("damaged or cut short");
    }

    @Test
    void verifyFindsTheFilesThatDifferFromTheDatabase() throws IOException {
        TestMember member = site.newMember();
        List<String> folders = Stream.of(40, 41, 42, 43)
                .map(width -> member.uploadPhoto(SampleImages.jpeg(width, 30), Map.of())
                        .expect(201))
                .map(photo -> photo.json().getJsonObject("urls").getString("display"))
                .map(url -> url.replaceFirst(".*/media/((..).*)/display", "media/$2/$1"))
                .toList();
        Files.delete(data.resolve(folders.get(0) + "/display"));
        byte[] original = Files.readAllBytes(data.resolve(folders.get(1) + "/original"));
        original[100] ^= 1;
        Files.write(data.resolve(folders.get(1) + "/original"), original);
        Files.write(data.resolve(folders.get(2) + "/thumbnail"), new byte[0]);
        String stray = "media/ff/ff" + UUID.randomUUID().toString().substring(2);
        Files.createDirectories(data.resolve(stray));

        CliRunner.Result result = cli().run("verify");

        site.admin().api().delete("/api/v2/admin/users/" + member.username()).expect(204);
        assertThat(result.expectFailure()).contains("damaged or missing media files");
        assertThat(result.out().lines())
                .contains(
                        "Missing: " + folders.get(0) + "/display",
                        "Changed: " + folders.get(1) + "/original",
                        "Changed: " + folders.get(2),
                        "Unused: " + stray)
                .noneMatch(line -> line.contains(folders.get(3)));
    }

    @Test
    @Tag("restart")
    void aSiteThatIsBeingWrittenToIsBackedUpAndComesBackElsewhere() throws IOException {
        TestMember author = site.newMember();
        TestResponse post = author.publishPost(Map.of("visibility", "unlisted"));
        byte[] picture = SampleImages.jpeg(400, 300);
        TestResponse photo = author.uploadPhoto(picture, Map.of()).expect(201);
        Path file = directory.resolve("site.zip");

        JsonObject saved = whileWriting(
                () -> cli().run("backup", file, "--json").expectSuccess().json());

        byte[] zip = Files.readAllBytes(file);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(Zips.read(zip).values()).noneMatch(content -> new String(content, UTF_8).contains(key(data)));
        try (ServerProcess server =
                new TestDeployment(directory).withExtensions("guestbook").start()) {
            Site moved = server.awaitReady();
            CliRunner operator = CliRunner.local(moved, directory.resolve("data"));
            TestMember replaced = moved.newMember();
            checkDamagedOnesAreRefused(operator, moved, zip, replaced);
            checkSamplesStandInTheWay(operator, moved, file);

            CompletableFuture<CliRunner.Result> restore;
            try (FileChannel anotherNode = FileChannel.open(directory.resolve("data/restore.lock"))) {
                anotherNode.lock(1, 1, true);
                restore = CompletableFuture.supplyAsync(() -> operator.run("restore", padded(zip), "--json"));
                Await.until(
                        "requests are held off",
                        () -> moved.anonymous().get("/api/v2/posts").status() == 503 || restore.isDone());
                assertThat(moved.anonymous().get("/").expect(503).body()).contains("being restored");
                assertThat(restore)
                        .as("the restore, while another node is at work")
                        .isNotDone();
            }

            assertThat(restore.join().expectSuccess().json().getInt("entries")).isEqualTo(saved.getInt("entries"));
            replaced.api().get("/api/v2/me").expect(401);
            TestMember again = new TestMember(moved, author.username());
            assertThat(moved.anonymous()
                            .get(post.string("url").replace(PUBLIC_URL + "/journal", "/blog"))
                            .selectText("h1"))
                    .isEqualTo(post.string("title"));
            assertThat(moved.anonymous()
                            .withToken(author.token())
                            .get(photo.json()
                                    .getJsonObject("urls")
                                    .getString("original")
                                    .replace(PUBLIC_URL, ""))
                            .bytes())
                    .isEqualTo(picture);
            assertThat(again.publishPost(Map.of()).id()).isGreaterThan(photo.id());
            assertThat(directory.resolve("data/media/incoming")).isEmptyDirectory();
        }
    }

    private void checkDamagedOnesAreRefused(CliRunner operator, Site moved, byte[] zip, TestMember member)
            throws IOException {
        byte[] cut = Arrays.copyOf(zip, zip.length / 2);
        byte[] badRow = Zips.edited(zip, "tables/posts.jsonl", rows -> rows + "[999999,\"No entry\",\"\",8]\n");
        assertThat(operator.run("restore", Files.write(directory.resolve("cut.zip"), cut))
                        .expectFailure())
                .contains("cut short");
        assertThat(operator.run("restore", Files.write(directory.resolve("bad.zip"), badRow))
                        .expectFailure())
                .contains("tables/posts.jsonl", "Nothing was changed");

        TestClient direct = moved.anonymous().withToken(key(directory.resolve("data")));
        String upload =
                direct.send("POST", "/api/v2/admin/restores").expect(201).header("Location");
        direct.send("PUT", upload + "?offset=1", BodyPublishers.ofByteArray(cut))
                .expect(400);
        direct.send("PUT", upload, BodyPublishers.ofByteArray(cut)).expect(200);
        assertThat(direct.send("POST", upload + "/run").expect(400).string("message"))
                .contains("cut short");
        assertThat(member.api().get("/api/v2/users").json().getInt("total")).isEqualTo(2);
    }

    private static void checkSamplesStandInTheWay(CliRunner operator, Site moved, Path file) {
        JsonObject demo = operator.run("demo", "--json").expectSuccess().json();
        TestClient cook = moved.anonymous();
        cook.signIn("sample_cook", demo.getString("password")).expect(303);
        // Each photo is a tile of its album's card.
        assertThat(cook.get("/timeline/").html().select(".card, .mosaic img")).hasSize(demo.getInt("entries"));
        assertThat(moved.admin()
                        .api()
                        .get("/api/v2/search?q=sample&per_page=50")
                        .fieldOfEach("entries", "kind"))
                .hasSize(demo.getInt("entries"))
                .contains("post", "note", "snippet", "photo", "album", "recipe");
        moved.admin().api().send("POST", "/api/v2/admin/demo").expect(409);

        assertThat(operator.run("restore", file).expectFailure()).contains("a site with no entries");
        assertThat(cook.get("/recipes/lists").expect(200).body()).contains("Sample shopping");
        operator.run("demo", "--remove").expectSuccess();
    }

    /** Pads the zip so that it exceeds both one upload part and WildFly's default request size limit. */
    private Path padded(byte[] zip) {
        Map<String, byte[]> files = Zips.read(zip);
        byte[] padding = new byte[11 << 20];
        new Random(1).nextBytes(padding);
        files.put("padding", padding);
        return Disk.call(() -> Files.write(directory.resolve("padded.zip"), Zips.write(files)));
    }

    /** Runs the work during concurrent writes. Each round adds rows to several tables and files to the disk, and then deletes them. */
    private <T> T whileWriting(Supplier<T> work) {
        CompletableFuture<T> result = CompletableFuture.supplyAsync(work);
        TestMember busy = site.newMember();
        for (int round = 0; round < 500 && !result.isDone(); round++) {
            TestResponse photo = busy.uploadPhoto(SampleImages.jpeg(40, 30), Map.of("tags", "busy"))
                    .expect(201);
            busy.comment(photo, "Soon gone");
            busy.api().delete(photo.header("Location")).expect(204);
            busy.api().delete("/api/v2/trash").expect(204);
        }
        return result.join();
    }

    private static String key(Path data) {
        return Disk.call(() -> Files.readString(data.resolve("operator.key")));
    }
}
