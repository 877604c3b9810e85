package org.commonplace.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.commonplace.core.text.CharsetDetector;
import org.commonplace.testing.CliRunner;
import org.commonplace.testing.ExtensionJars;
import org.commonplace.testing.MockSite;
import org.commonplace.testing.Ports;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.Site;
import org.commonplace.testing.SubPathSiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the CLI commands. They reach a server only through its API, so testing against one kind of server is enough. */
@Tag("once")
class CommandsIT extends SubPathSiteTest {
    @TempDir
    Path directory;

    @Test
    void aRefusedPasswordLeavesNothingAndAGoodOneThenWorks() {
        TestMember member = new TestMember(site, Site.unique("sample"));
        Object[] create = {"users", "create", member.username(), "--email", member.email()};

        assertThat(cli().withInput("short\n").run(create).expectFailure())
                .isEqualTo("Password must have at least 8 characters.");
        site.anonymous().get("/api/v2/users/" + member.username()).expect(404);
        cli().withInput(Site.PASSWORD + "\r\n").run(create).expectSuccess();

        assertThat(member.api().get("/api/v2/me").json().getBoolean("admin")).isFalse();
        assertThat(site.admin().api().get("/api/v2/admin/audit").fieldOfEach("events", "actor"))
                .first()
                .isEqualTo("(operator)");
    }

    @Test
    void anAccountIsPromotedResetListedAndDisabled() {
        TestMember member = site.newMember();
        TestClient before = member.api();

        assertThat(cli().run("users", "promote", member.email(), "--json")
                        .expectSuccess()
                        .json()
                        .getBoolean("admin"))
                .isTrue();
        cli().withInput("語".repeat(8))
                .run("users", "reset-password", member.username())
                .expectSuccess();
        before.get("/api/v2/me").expect(401);
        String token = site.anonymous()
                .post("/api/v2/tokens", Map.of("username", member.username(), "password", "語".repeat(8)))
                .string("token");
        CliRunner.remote(site, token).run("users", "disable", member.username()).expectSuccess();

        assertThat(CliRunner.remote(site, token).run("users", "list").expectFailure())
                .contains("does not know this token");
        assertThat(cli().run("users", "list").expectSuccess().out())
                .containsPattern(member.username() + " .* admin, disabled")
                .contains("sample_admin");
    }

    @Test
    void anInviteIsPrintedOrMailed() {
        String address = Site.unique("sample") + "@example.org";

        site.anonymous()
                .get(cli().run("users", "invite").expectSuccess().out().strip())
                .expect(200);
        cli().run("users", "invite", address).expectSuccess();

        site.anonymous().get(mail.await(address, "operator invites you").link()).expect(200);
    }

    @Test
    void filesArePublishedAsTheyAre() throws IOException {
        TestMember member = site.newMember();
        byte[] legacy = "é\r\n".getBytes(CharsetDetector.WINDOWS_1252);
        Path pictures = Files.createDirectory(directory.resolve("trip"));
        Files.write(pictures.resolve("a.JPG"), SampleImages.jpeg(80, 60));
        Files.writeString(pictures.resolve("b.png"), "Not a picture");
        Files.writeString(pictures.resolve("notes.txt"), "Skipped");

        JsonObject snippet = cli().withInput("piped")
                .run(
                        "snippets",
                        "create",
                        Files.write(directory.resolve("old.txt"), legacy),
                        "-",
                        "--name",
                        "b.txt",
                        "--as",
                        member.username(),
                        "--visibility",
                        "unlisted",
                        "--expires",
                        "day",
                        "--json")
                .expectSuccess()
                .json();
        CliRunner.Result upload = CliRunner.remote(site, member.token())
                .run("photos", "upload", pictures, "--album", "Trip", "--visibility", "members");

        assertThat(snippet.getJsonArray("files")
                        .getValuesAs(file -> site.anonymous()
                                .get(file.asJsonObject().getString("raw_url"))
                                .bytes()))
                .containsExactly(legacy, "piped".getBytes(UTF_8));
        assertThat(snippet.getString("author")).isEqualTo(member.username());
        assertThat(snippet.isNull("expires_at")).isFalse();
        assertThat(upload.expectFailure()).contains("b.png");
        assertThat(upload.out()).contains("Took 1 photo.", "notes.txt");
        TestResponse album = member.api()
                .get("/api/v2/albums/"
                        + member.api()
                                .get("/api/v2/albums")
                                .json()
                                .getJsonArray("albums")
                                .getJsonObject(0)
                                .getInt("id") + "/photos");
        assertThat(album.fieldOfEach("photos", "visibility")).containsExactly("members");
    }

    @Test
    void aRecipeComesFromAnAddressAndIsTheFirstAdminsByDefault() {
        try (MockSite elsewhere = new MockSite()) {
            String page = elsewhere.serve("/toast", "text/html", """
                    <script type="application/ld+json">{"@type": "Recipe", "name": "Toast", "recipeIngredient": ["1 slice bread"]}</script>""".getBytes(UTF_8));

            int id = cli().run("recipes", "import", page, "--json")
                    .expectSuccess()
                    .json()
                    .getJsonArray("taken")
                    .getJsonObject(0)
                    .getInt("id");

            assertThat(site.anonymous().get("/api/v2/recipes/" + id).string("author"))
                    .isEqualTo("sample_admin");
        }
    }

    @Test
    void onlyTheOperatorActsAsSomeoneElse() {
        TestMember member = site.newMember();

        site.admin()
                .api()
                .with("Commonplace-As", member.username())
                .get("/api/v2/me")
                .expect(400);
        site.anonymous()
                .with("Commonplace-As", member.username())
                .get("/api/v2/me")
                .expect(401);
        assertThat(CliRunner.remote(site, member.token()).run("routes").expectFailure())
                .contains("an admin's token");
    }

    @Test
    void aJarInTheExtensionsFolderBringsItsCommandsAndADamagedOneStopsNoOther() throws IOException {
        Path folder = Files.createDirectory(directory.resolve("extensions"));
        Path jar = Files.copy(ExtensionJars.named("guestbook"), folder.resolve("guestbook.jar"));
        CliRunner extended = cli().with("EXTENSIONS", folder.toString()).with("BLUEPRINTS", "guestbook");
        extended.run("guestbook", "read").expectSuccess();

        Files.writeString(jar, "damaged");
        CliRunner.Result result = extended.run("blueprints");

        assertThat(result.err()).contains("guestbook.jar is damaged");
        assertThat(result.out()).containsPattern("guestbook +on");
    }

    @Test
    void anExtensionBringsItsGroupAndASwitchedOffOneIsHidden() throws IOException {
        String message = Site.unique("Hello ");
        site.newMember()
                .browser()
                .get("/guestbook/")
                .submit(Map.of("text", message))
                .expect(303);
        CliRunner extended = cli().withExtension("guestbook", directory);

        assertThat(extended.run("guestbook", "read").expectSuccess().out()).contains(message);
        assertThat(extended.with("BLUEPRINTS", "guestbook,projects")
                        .run("--help")
                        .expectSuccess()
                        .out())
                .contains("guestbook", "projects", "backup")
                .doesNotContain("blog");
        assertThat(extended.run("completion").expectSuccess().out())
                .contains("import-wordpress", "--fetch-media", "guestbook");
    }

    @Test
    void theSiteIsDescribed() {
        assertThat(cli().run("routes").expectSuccess().out())
                .containsPattern("GET +/journal/post/\\{id} +blog.post +anyone");
        assertThat(cli().run("blueprints").expectSuccess().out())
                .containsPattern("guestbook +on")
                .containsPattern("faulty +off");
    }

    @Test
    void eachMistakeGetsOneLine() {
        assertThat(cli().run("users", "create").expectFailure()).contains("--email", "commonplace users create --help");
        assertThat(cli().run("restore", "missing.zip").expectFailure())
                .isEqualTo("There is no file or folder missing.zip.");
        assertThat(cli().with("PORT", String.valueOf(Ports.free()))
                        .run("routes")
                        .expectFailure())
                .startsWith("No site answers at");
        assertThat(cli().with("DATA", directory.toString()).run("routes").expectFailure())
                .startsWith("No site has run with its data in");
    }
}
