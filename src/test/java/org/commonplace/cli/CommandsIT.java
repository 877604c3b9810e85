package org.commonplace.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.commonplace.core.text.Encodings;
import org.commonplace.testing.Answer;
import org.commonplace.testing.Cli;
import org.commonplace.testing.Client;
import org.commonplace.testing.ClubTest;
import org.commonplace.testing.Member;
import org.commonplace.testing.MockSite;
import org.commonplace.testing.Pixels;
import org.commonplace.testing.Ports;
import org.commonplace.testing.Site;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the CLI commands. They reach a server only through its API, so testing against one kind of server is enough. */
@Tag("once")
class CommandsIT extends ClubTest {
    @TempDir
    Path directory;

    @Test
    void aRefusedPasswordLeavesNothingAndAGoodOneThenWorks() {
        Member member = new Member(site, Site.unique("sample"));
        Object[] create = {"users", "create", member.username(), "--email", member.email()};

        assertThat(cli().typing("short\n").run(create).failure())
                .isEqualTo("Password must have at least 8 characters.");
        site.stranger().get("/api/v2/users/" + member.username()).expect(404);
        cli().typing(Site.PASSWORD + "\r\n").run(create).succeeds();

        assertThat(member.api().get("/api/v2/me").json().getBoolean("admin")).isFalse();
        assertThat(site.admin().api().get("/api/v2/admin/audit").each("events", "actor"))
                .first()
                .isEqualTo("(operator)");
    }

    @Test
    void anAccountIsPromotedResetListedAndDisabled() {
        Member member = site.member();
        Client before = member.api();

        assertThat(cli().run("users", "promote", member.email(), "--json")
                        .succeeds()
                        .json()
                        .getBoolean("admin"))
                .isTrue();
        cli().typing("語".repeat(8))
                .run("users", "reset-password", member.username())
                .succeeds();
        before.get("/api/v2/me").expect(401);
        String token = site.stranger()
                .post("/api/v2/tokens", Map.of("username", member.username(), "password", "語".repeat(8)))
                .text("token");
        Cli.remote(site, token).run("users", "disable", member.username()).succeeds();

        assertThat(Cli.remote(site, token).run("users", "list").failure()).contains("does not know this token");
        assertThat(cli().run("users", "list").succeeds().out())
                .containsPattern(member.username() + " .* admin, disabled")
                .contains("sample_admin");
    }

    @Test
    void anInviteIsPrintedOrMailed() {
        String address = Site.unique("sample") + "@example.org";

        site.stranger()
                .get(cli().run("users", "invite").succeeds().out().strip())
                .expect(200);
        cli().run("users", "invite", address).succeeds();

        site.stranger().get(mail.await(address, "operator invites you").link()).expect(200);
    }

    @Test
    void filesArePublishedAsTheyAre() throws IOException {
        Member member = site.member();
        byte[] legacy = "é\r\n".getBytes(Encodings.WINDOWS_1252);
        Path pictures = Files.createDirectory(directory.resolve("trip"));
        Files.write(pictures.resolve("a.JPG"), Pixels.jpeg(80, 60));
        Files.writeString(pictures.resolve("b.png"), "Not a picture");
        Files.writeString(pictures.resolve("notes.txt"), "Skipped");

        JsonObject snippet = cli().typing("piped")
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
                .succeeds()
                .json();
        Cli.Run upload = Cli.remote(site, member.token())
                .run("photos", "upload", pictures, "--album", "Trip", "--visibility", "members");

        assertThat(snippet.getJsonArray("files")
                        .getValuesAs(file -> site.stranger()
                                .get(file.asJsonObject().getString("raw_url"))
                                .bytes()))
                .containsExactly(legacy, "piped".getBytes(UTF_8));
        assertThat(snippet.getString("author")).isEqualTo(member.username());
        assertThat(snippet.isNull("expires_at")).isFalse();
        assertThat(upload.failure()).contains("b.png");
        assertThat(upload.out()).contains("Took 1 photo.", "notes.txt");
        Answer album = member.api()
                .get("/api/v2/albums/"
                        + member.api()
                                .get("/api/v2/albums")
                                .json()
                                .getJsonArray("albums")
                                .getJsonObject(0)
                                .getInt("id") + "/photos");
        assertThat(album.each("photos", "visibility")).containsExactly("members");
    }

    @Test
    void aRecipeComesFromAnAddressAndIsTheFirstAdminsByDefault() {
        try (MockSite elsewhere = new MockSite()) {
            String page = elsewhere.serve("/toast", "text/html", """
                    <script type="application/ld+json">{"@type": "Recipe", "name": "Toast", "recipeIngredient": ["1 slice bread"]}</script>""".getBytes(UTF_8));

            int id = cli().run("recipes", "import", page, "--json")
                    .succeeds()
                    .json()
                    .getJsonArray("taken")
                    .getJsonObject(0)
                    .getInt("id");

            assertThat(site.stranger().get("/api/v2/recipes/" + id).text("author"))
                    .isEqualTo("sample_admin");
        }
    }

    @Test
    void onlyTheOperatorActsAsSomeoneElse() {
        Member member = site.member();

        site.admin()
                .api()
                .with("Commonplace-As", member.username())
                .get("/api/v2/me")
                .expect(400);
        site.stranger()
                .with("Commonplace-As", member.username())
                .get("/api/v2/me")
                .expect(401);
        assertThat(Cli.remote(site, member.token()).run("routes").failure()).contains("an admin's token");
    }

    @Test
    void anExtensionBringsItsGroupAndASwitchedOffOneIsHidden() throws IOException {
        String message = Site.unique("Hello ");
        site.member()
                .browser()
                .get("/guestbook/")
                .submit(Map.of("text", message))
                .expect(303);
        Cli extended = cli().extendedBy("guestbook", directory);

        assertThat(extended.run("guestbook", "read").succeeds().out()).contains(message);
        assertThat(extended.with("BLUEPRINTS", "guestbook,projects")
                        .run("--help")
                        .succeeds()
                        .out())
                .contains("guestbook", "projects", "backup")
                .doesNotContain("blog");
        assertThat(extended.run("completion").succeeds().out())
                .contains("import-wordpress", "--fetch-media", "guestbook");
    }

    @Test
    void theSiteIsDescribed() {
        assertThat(cli().run("routes").succeeds().out())
                .containsPattern("GET +/journal/post/\\{id} +blog.post +anyone");
        assertThat(cli().run("blueprints").succeeds().out())
                .containsPattern("guestbook +on")
                .containsPattern("faulty +off");
    }

    @Test
    void eachMistakeGetsOneLine() {
        assertThat(cli().run("users", "create").failure()).contains("--email", "commonplace users create --help");
        assertThat(cli().run("restore", "missing.zip").failure()).isEqualTo("There is no file or folder missing.zip.");
        assertThat(cli().with("PORT", String.valueOf(Ports.free()))
                        .run("routes")
                        .failure())
                .startsWith("No site answers at");
        assertThat(cli().with("DATA", directory.toString()).run("routes").failure())
                .startsWith("No site has run with its data in");
    }
}
