package org.commonplace.core.backup;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.commonplace.testing.Answer;
import org.commonplace.testing.Await;
import org.commonplace.testing.Cli;
import org.commonplace.testing.Client;
import org.commonplace.testing.Deployment;
import org.commonplace.testing.Dump;
import org.commonplace.testing.Member;
import org.commonplace.testing.MockGitHub;
import org.commonplace.testing.MockSite;
import org.commonplace.testing.Part;
import org.commonplace.testing.Pixels;
import org.commonplace.testing.Postgres;
import org.commonplace.testing.SampleExport;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From H2 to PostgreSQL and back, comparing the databases and the disks themselves. */
@Tag("slow")
class RoundTripIT {
    @TempDir
    Path directory;

    private record Contents(Map<String, List<String>> rows, Map<String, String> files) {}

    @Test
    void oneOfEverythingIsEqualRowByRowAndFileByFile() throws Exception {
        Path first = directory.resolve("first.zip");
        Path second = directory.resolve("second.zip");
        Contents original;
        try (MockGitHub gitHub = new MockGitHub();
                MockSite oldBlog = new MockSite()) {
            original = visit(
                    "h2",
                    deployment -> deployment
                            .with("GITHUB_URL", gitHub.address())
                            .with("GITHUB_TOKEN", MockGitHub.TOKEN)
                            .with("FETCH_ALLOW", "127.0.0.1")
                            .with("BLUEPRINTS", "blog,timeline,photos,recipes,snippets,projects,guestbook"),
                    (site, cli) -> {
                        fill(site, cli, gitHub, oldBlog);
                        cli.run("backup", first).succeeds();
                    });
        }
        assertThat(original.rows())
                .allSatisfy((table, rows) -> assertThat(rows).as(table).isNotEmpty());
        assertThat(original.files()).hasSizeGreaterThan(12);

        try (Postgres postgres = new Postgres()) {
            Contents grown = visit(
                    "postgresql",
                    deployment -> deployment
                            .with("DATABASE_URL", postgres.newDatabase())
                            .only("main"),
                    (site, cli) -> {
                        cli.run("restore", first).succeeds();
                        cli.run("backup", second).succeeds();
                    });
            assertThat(grown).isEqualTo(original);
        }
        assertThat(visit(
                        "back",
                        deployment -> deployment,
                        (site, cli) -> cli.run("restore", second).succeeds()))
                .isEqualTo(original);
    }

    private Contents visit(String name, UnaryOperator<Deployment> settings, BiConsumer<Site, Cli> use)
            throws Exception {
        Path home = Files.createDirectory(directory.resolve(name));
        Deployment deployment = settings.apply(new Deployment(home).extendedBy("guestbook"));
        try (ServerProcess server = deployment.start()) {
            Site site = server.awaitReady();
            use.accept(site, Cli.at(site, home.resolve("data")));
        }
        try (Connection database = deployment.connect()) {
            return new Contents(Dump.rows(database), Dump.files(home.resolve("data/media")));
        }
    }

    private void fill(Site site, Cli cli, MockGitHub gitHub, MockSite oldBlog) {
        cli.run("demo").succeeds();
        cli.run("blog", "import-wordpress", SampleExport.write(directory, oldBlog), "--fetch-media")
                .succeeds();
        MockGitHub.Repository repository = gitHub.repository();
        repository.put(repository.issue(1, Instant.EPOCH, null));
        repository.milestones.add(Json.createObjectBuilder()
                .add("number", 1)
                .add("title", "One")
                .add("state", "open")
                .build());
        cli.run("projects", "add", repository.name()).succeeds();
        Member member = site.member();
        Client api = member.api();
        member.browser()
                .get("/guestbook/")
                .submit(Map.of("text", "Tab\t, 🎉 and \\n"))
                .expect(303);
        api.with("Content-Type", "text/plain")
                .send(
                        "POST",
                        "/api/v2/snippets/raw?name=a.txt",
                        java.net.http.HttpRequest.BodyPublishers.ofString("é\r\n", StandardCharsets.UTF_16))
                .expect(201);
        api.upload("PUT", "/api/v2/me/avatar", List.of(Part.file("file", "me.jpg", Pixels.jpeg(80, 80))))
                .expect(200);
        api.send("PUT", "/api/v2/users/sample_cook/block").expect(204);
        api.put("/api/v2/me/notification-choices", Map.of("choices", List.of(Map.of("topic", "like", "site", false))))
                .expect(200);
        Answer recipe = api.post("/api/v2/recipes", Map.of("title", "Toast", "ingredients", List.of("1 slice bread")))
                .expect(201);
        member.browser()
                .get(recipe.text("url"))
                .submit("form[action*=shopping]", Map.of())
                .expect(303);
        site.admin().api().send("POST", "/api/v2/invites").expect(201);
        site.stranger()
                .post("/api/v2/tokens", Map.of("username", "nobody", "password", "wrong"))
                .expect(401);
        Await.until(
                "the last letter is sent",
                () -> site.admin()
                        .browser()
                        .get("/admin/jobs")
                        .select(".letter[data-to=" + member.email() + "]")
                        .contains("verify"));
    }
}
