package org.commonplace.released;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonplace.core.Disk;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.testing.Await;
import org.commonplace.testing.CliRunner;
import org.commonplace.testing.DataDump;
import org.commonplace.testing.FullDataSet;
import org.commonplace.testing.MockGitHub;
import org.commonplace.testing.MockSite;
import org.commonplace.testing.Ports;
import org.commonplace.testing.RouteFixtures;
import org.commonplace.testing.SampleConfig;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestDeployment;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.commonplace.testing.Zips;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens the data directory and the backup that each release wrote, and checks that the API still returns that release's responses. */
@Tag("database")
class StoredDataIT {
    private static final Path FOLDER = Path.of("src/test/resources/released");
    private static final String PUBLIC_URL = "https://example.org";
    private static final List<String> LISTS = List.of(
            "me",
            "me/following",
            "me/followers",
            "me/blocks",
            "me/notification-choices",
            "notifications",
            "timeline",
            "shopping-list",
            "posts?per_page=100",
            "posts?status=draft",
            "notes",
            "snippets",
            "photos",
            "albums",
            "recipes",
            "entries?per_page=100",
            "search?q=oats");

    @TempDir
    Path directory;

    static Stream<Path> releases() {
        return Disk.list(FOLDER).stream().filter(Files::isDirectory);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsDataDirectoryOpensWhole(Path release) throws IOException {
        unpackData(release);
        checkData(release);
    }

    @Test
    @Tag("slow")
    void killsDuringTheUpgradeLoseNothing() throws IOException {
        Path release = FOLDER.resolve("0.1.0");
        Path marker = directory.resolve("data/before-upgrade/upgrading");
        unpackData(release);

        for (String logged : List.of("Upgrading the database", "starts again from")) {
            ServerProcess server = deployment().with("DATABASE_URL", "").start();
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
        try (ServerProcess server = deployment().with("DATABASE_URL", "").start()) {
            Site site = server.awaitReady().withPublicUrl(PUBLIC_URL);
            check(site, release);
            CliRunner.local(site, directory.resolve("data")).run("verify").expectSuccess();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsBackupRestoresWhole(Path release) throws IOException {
        try (ServerProcess server = deployment().start()) {
            Site site = server.awaitReady().withPublicUrl(PUBLIC_URL);
            CliRunner.local(site, directory.resolve("data"))
                    .run("restore", release.resolve("backup.zip").toAbsolutePath())
                    .expectSuccess();
            check(site, release);
        }
    }

    @Test
    @EnabledIfSystemProperty(
            named = "record",
            matches = "\\d.*",
            disabledReason = "Writes a release's files: run with -Drecord=VERSION")
    void recordThisRelease() throws IOException {
        Path release = Files.createDirectory(FOLDER.resolve(System.getProperty("record")))
                .toAbsolutePath();
        Path data = Files.createDirectory(directory.resolve("data"));
        Files.writeString(data.resolve("secret.key"), "sample-secret-key-of-a-test-fixture");
        Files.writeString(data.resolve("operator.key"), "sample-operator-key-of-a-test-fixture");
        try (MockGitHub gitHub = new MockGitHub();
                MockSite oldBlog = new MockSite();
                ServerProcess server = deployment()
                        .with("GITHUB_URL", gitHub.address())
                        .with("GITHUB_TOKEN", MockGitHub.TOKEN)
                        .with("FETCH_ALLOW", "127.0.0.1")
                        .start()) {
            Site site = server.awaitReady().withPublicUrl(PUBLIC_URL);
            TestMember member = FullDataSet.populate(site, CliRunner.local(site, data), gitHub, oldBlog, directory)
                    .follow(site.admin());
            RouteFixtures fixtures = new RouteFixtures(member, "Café 語 🎉", "メモ.txt");
            site.admin().comment(fixtures.entry("photo"), "A remark");
            Stream.of("unlisted", "followers", "private")
                    .forEach(readers -> member.publishPost(Map.of("visibility", readers)));
            member.publishPost(Map.of("status", "draft"));
            JsonObject answers = Json.createObjectBuilder()
                    .add(member.username(), answers(member, LISTS))
                    .add(
                            site.admin().username(),
                            answers(
                                    site.admin(),
                                    List.of(
                                            "admin/users",
                                            "admin/audit",
                                            "admin/site",
                                            "projects",
                                            "entries?per_page=100")))
                    .build();
            Files.writeString(release.resolve("answers.json"), SnapshotFormatter.of(answers));
            CliRunner.local(site, data)
                    .run("backup", release.resolve("backup.zip"))
                    .expectSuccess();
        }
        Map<String, byte[]> files = new TreeMap<>();
        for (String name : DataDump.files(data).keySet()) {
            files.put(name, Files.readAllBytes(data.resolve(name)));
        }
        Files.write(release.resolve("data.zip"), Zips.write(files));
    }

    /** The stored project calls GitHub as soon as the site starts, so the GitHub URL points to an unused loopback port. */
    private TestDeployment deployment() {
        return new TestDeployment(directory)
                .with("PUBLIC_URL", PUBLIC_URL)
                .with("BLUEPRINTS", SampleConfig.allBlueprints())
                .with("GITHUB_URL", "http://127.0.0.1:" + Ports.free());
    }

    /** Collects the responses for the lists, and for the comments, revisions and files of their items. */
    private static JsonObjectBuilder answers(TestMember member, List<String> lists) {
        JsonObjectBuilder answers = Json.createObjectBuilder();
        for (String list : lists) {
            JsonValue answer = answer(member, "/api/v2/" + list);
            answers.add("/api/v2/" + list, answer);
            Stream<String> files = Pattern.compile("\"(?:raw_url|thumbnail|display|original|avatar_url)\":\"(.*?)\"")
                    .matcher(answer.toString())
                    .results()
                    .map(url -> url.group(1));
            Stream<String> more = Pattern.compile("\"id\":(\\d+),\"kind\":\"(\\w+)\"")
                    .matcher(list.startsWith("entries") ? answer.toString() : "")
                    .results()
                    .flatMap(entry -> Stream.of("/api/v2/entries/%s/comments", "/api/v2/snippets/%s/revisions/1")
                            .limit(entry.group(2).equals("snippet") ? 2 : 1)
                            .map(route -> route.formatted(entry.group(1))));
            Stream.concat(files, more).forEach(address -> answers.add(address, answer(member, address)));
        }
        return answers;
    }

    private static JsonValue answer(TestMember member, String address) {
        TestResponse response = member.api().get(address).expect(200);
        return address.startsWith("/api/")
                ? response.json()
                : Json.createValue(HexFormat.of().formatHex(Secrets.sha256().digest(response.bytes())));
    }

    private static void check(Site site, Path release) throws IOException {
        JsonObject recorded = Json.createReader(new StringReader(Files.readString(release.resolve("answers.json"))))
                .readObject();
        assertThat(recorded).isNotEmpty().allSatisfy((username, answers) -> {
            TestMember member = new TestMember(site, username);
            answers.asJsonObject().forEach((address, then) -> assertHolds(address, then, answer(member, address)));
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
