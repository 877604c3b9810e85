package org.commonplace.released;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonplace.core.Disk;
import org.commonplace.core.totp.TestAuthenticatorApp;
import org.commonplace.testing.Await;
import org.commonplace.testing.CliRunner;
import org.commonplace.testing.RouteFixtures;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens the data directory and the backup that each release wrote, and checks that the API still returns that release's responses. */
@Tag("database")
class StoredDataIT {
    @TempDir
    Path directory;

    @ParameterizedTest
    @MethodSource("org.commonplace.released.Releases#all")
    void itsDataDirectoryOpensWhole(Path release) throws IOException {
        unpackData(release);
        checkData(release);
    }

    @Test
    @Tag("slow")
    void killsDuringTheUpgradeLoseNothing() throws IOException {
        Path release = Releases.FOLDER.resolve("0.1.0");
        Path marker = directory.resolve("data/before-upgrade/upgrading");
        unpackData(release);

        for (String logged : List.of("Upgrading the database", "starts again from")) {
            ServerProcess server =
                    Releases.deployment(directory).with("DATABASE_URL", "").start();
            try {
                Await.until("the log has: " + logged, () -> server.log().contains(logged));
                long size = Files.size(directory.resolve("data/commonplace.mv.db"));
                Await.until(
                        "tables are changing",
                        () -> directory
                                        .resolve("data/commonplace.mv.db")
                                        .toFile()
                                        .length()
                                > size + 200_000);
            } finally {
                server.kill();
            }
            assertThat(marker).exists();
        }

        checkData(release);
        assertThat(marker).doesNotExist();
    }

    private void unpackData(Path release) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(release.resolve("data.zip"));
                Stream<Path> files = Files.walk(zip.getPath("/"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = directory.resolve("data" + file);
                Files.createDirectories(target.getParent());
                Files.copy(file, target);
            }
        }
    }

    private void checkData(Path release) throws IOException {
        try (ServerProcess server =
                Releases.deployment(directory).with("DATABASE_URL", "").start()) {
            Site site = server.awaitReady().withPublicUrl(Releases.PUBLIC_URL);
            check(site, release);
            CliRunner.local(site, directory.resolve("data")).run("verify").expectSuccess();
        }
    }

    @ParameterizedTest
    @MethodSource("org.commonplace.released.Releases#all")
    @Tag("restart")
    void itsBackupRestoresWhole(Path release) throws IOException {
        try (ServerProcess server = Releases.deployment(directory).start()) {
            Site site = server.awaitReady().withPublicUrl(Releases.PUBLIC_URL);
            CliRunner.local(site, directory.resolve("data"))
                    .run("restore", release.resolve("backup.zip").toAbsolutePath())
                    .expectSuccess();
            check(site, release);
        }
    }

    private static void check(Site site, Path release) throws IOException {
        JsonObject recorded = Json.createReader(new StringReader(Files.readString(release.resolve("answers.json"))))
                .readObject();
        assertThat(recorded).isNotEmpty().allSatisfy((username, answers) -> {
            TestClient api = Disk.call(() -> signIn(site, release, username));
            answers.asJsonObject()
                    .forEach((address, then) -> assertHolds(address, then, Releases.answer(api, address)));
        });
        assertThat(site.anonymous().get("/").expect(200).selectText(".card")).isNotEmpty();
        if (release.endsWith("0.1.0")) {
            checkNothingIsWiderOrNarrower(site, recorded);
            Await.until(
                    "its entries are found by the beginning of a word",
                    () -> site.anonymous().get("/api/v2/search?q=lenti").body().contains("Red lentil soup"));
            Await.until(
                    "its recipes are found by an ingredient",
                    () -> site.anonymous()
                            .get("/api/v2/recipes?ingredient=cumin")
                            .body()
                            .contains("Red lentil soup"));
        }
        new RouteFixtures(site.admin());
    }

    private static TestClient signIn(Site site, Path release, String username) throws IOException {
        Path secret = Releases.totpSecret(release, username);
        if (!Files.exists(secret)) {
            return new TestMember(site, username).api();
        }
        String code = TestAuthenticatorApp.code(Files.readString(secret), 1);
        return site.anonymous()
                .withToken(site.anonymous()
                        .post("/api/v2/tokens", Map.of("username", username, "password", Site.PASSWORD, "code", code))
                        .expect(200)
                        .string("token"));
    }

    /** Release 0.1.0 had neither private sites nor digests. The recorded answers already cover each member's notification choices. */
    private static void checkNothingIsWiderOrNarrower(Site site, JsonObject recorded) {
        TestResponse profile = site.admin().api().get("/api/v2/admin/site");
        assertThat(List.of(profile.string("privacy"), profile.string("default_visibility")))
                .containsExactly("open", "public");
        List<String> publicThen = recorded
                .getJsonObject(site.admin().username())
                .getJsonObject("/api/v2/entries?per_page=100")
                .getJsonArray("entries")
                .getValuesAs(JsonObject.class)
                .stream()
                .filter(entry -> entry.getString("visibility").equals("public"))
                .map(entry -> entry.getString("url"))
                .toList();
        assertThat(site.anonymous().get("/api/v2/entries?per_page=100").fieldOfEach("entries", "url"))
                .isNotEmpty()
                .isEqualTo(publicThen);
        assertThat(recorded.keySet())
                .allSatisfy(username -> assertThat(new TestMember(site, username)
                                .api()
                                .get("/api/v2/me")
                                .string("digest"))
                        .isEqualTo("never"));
    }

    /** Extra fields are allowed, because a later release may add them. */
    private static void assertHolds(String place, JsonValue then, JsonValue now) {
        if (then instanceof JsonObject fields && now instanceof JsonObject found) {
            fields.forEach((name, value) -> assertHolds(place + "." + name, value, found.get(name)));
        } else if (then instanceof JsonArray items && now instanceof JsonArray found && items.size() == found.size()) {
            IntStream.range(0, items.size())
                    .forEach(i -> assertHolds(place + "[" + i + "]", items.get(i), found.get(i)));
        } else {
            assertThat(now).as(place).isEqualTo(then);
        }
    }
}
