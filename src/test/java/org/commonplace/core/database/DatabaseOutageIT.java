package org.commonplace.core.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.commonplace.testing.Await;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.Ports;
import org.commonplace.testing.PostgresCluster;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestDeployment;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stops and restarts a separate PostgreSQL cluster while the site is using it. */
@EnabledIfSystemProperty(
        named = "test.database",
        matches = "postgresql",
        disabledReason = "Needs PostgreSQL: run with -Pfull")
@Tag("postgresql")
class DatabaseOutageIT {
    private static PostgresCluster database;
    private static TestDeployment deployment;
    private static ServerProcess server;

    @BeforeAll
    static void start(@TempDir Path directory) {
        database = new PostgresCluster();
        deployment = new TestDeployment(directory).with("DATABASE_URL", database.newDatabase());
        server = deployment.start();
    }

    @AfterAll
    static void stop() {
        server.close();
        database.close();
    }

    @Test
    void aDatabaseThatIsUnreachableAtTheStartIsNamedOnceWithoutItsPassword(@TempDir Path directory) {
        String address = "127.0.0.1:" + Ports.free() + "/site";

        String message = new TestDeployment(directory)
                .with("DATABASE_URL", "postgresql://sample:secret-word@" + address)
                .expectStartFailure();

        assertThat(message).contains(address, "COMMONPLACE_DATABASE_URL").doesNotContain("secret-word");
    }

    @Test
    void whileTheDatabaseIsAwayTheAnswerIs503AndThenTheSiteIsWhole() {
        Site site = server.awaitReady();
        int before = site.anonymous().get("/api/v2/posts").json().getInt("total");
        TestMember author = site.newMember();
        TestResponse editor = author.browser().get("/blog/new");

        for (String mode : List.of("fast", "immediate")) {
            TestResponse post = author.publishPost(Map.of());
            database.stop(mode);

            // There are more concurrent requests than pooled connections, so the pool also tries to open new ones.
            assertThat(Concurrently.run(
                            24,
                            i -> site.anonymous()
                                    .get(List.of("/", "/healthz", "/api/v2/posts")
                                            .get(i % 3))
                                    .status()))
                    .containsOnly(503);
            TestResponse refused = author.api()
                    .post("/api/v2/posts", Map.of("title", "Lost", "content", "Text"))
                    .expect(503);
            assertThat(refused.string("message")).contains("database");
            assertThat(refused.header("Retry-After")).isNotNull();
            assertThat(editor.submit(Map.of("title", "Title", "content", "An hour's work"))
                            .expect(503)
                            .formValue("writing"))
                    .contains("An hour's work");

            database.start();
            assertThat(Concurrently.run(
                            24, i -> author.api().get(post.header("Location")).status()))
                    .containsOnly(200);
            site.anonymous().get("/healthz").expect(200);
        }
        assertThat(site.anonymous().get("/api/v2/posts").json().getInt("total")).isEqualTo(before + 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"immediate", "deferred"})
    void aConnectionLostInAStatementOrInTheCommitIsA503AndStoresNothing(String moment) {
        TestMember author = server.awaitReady().newMember();
        int before = author.api().get("/api/v2/posts").json().getInt("total");
        deployment.query("""
                    drop function if exists hang_up cascade;
                create function hang_up() returns trigger language plpgsql as
                        'begin perform pg_terminate_backend(pg_backend_pid()); perform pg_sleep(5); return null; end';
                    create constraint trigger hang_up after insert on posts deferrable initially %s
                        for each row when (new.content = 'Cut off') execute function hang_up()""".formatted(moment));

        author.api()
                .post("/api/v2/posts", Map.of("title", "Title", "content", "Cut off"))
                .expect(503);

        TestResponse next = author.publishPost(Map.of());
        TestResponse posts = author.api().get("/api/v2/posts");
        assertThat(posts.fieldOfEach("posts", "title")).startsWith(next.string("title"));
        assertThat(posts.json().getInt("total")).isEqualTo(before + 1);
    }

    @Test
    void everyWriteAcknowledgedAroundACrashIsKept() {
        TestClient api = server.awaitReady().newMember().api();
        List<TestResponse> answers = new CopyOnWriteArrayList<>();
        AtomicBoolean over = new AtomicBoolean();
        CompletableFuture<?> writers = CompletableFuture.runAsync(() -> Concurrently.run(4, writer -> {
            for (int i = 0; i < 5000 && !over.get(); i++) {
                answers.add(api.post("/api/v2/posts", Map.of("title", "Title", "content", "Text")));
            }
            return writer;
        }));

        Await.until("writing is under way", () -> answers.size() > 40);
        database.stop("immediate");
        database.start();
        Await.until("writing has resumed", () -> answers.get(answers.size() - 1).status() == 201);
        over.set(true);
        writers.join();

        assertThat(answers).map(TestResponse::status).containsOnly(201, 503);
        answers.stream()
                .filter(response -> response.status() == 201)
                .forEach(post -> api.get(post.header("Location")).expect(200));
    }
}
