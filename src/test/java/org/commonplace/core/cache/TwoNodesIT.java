package org.commonplace.core.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.commonplace.testing.Await;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.NginxProxy;
import org.commonplace.testing.Ports;
import org.commonplace.testing.QueryCounts;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestDeployment;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestPasskey;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Tests two servers that share one PostgreSQL and one data directory, behind nginx. {@code JobsIT} tests how they share jobs. */
@EnabledIfSystemProperty(named = "test.database", matches = "postgresql")
@EnabledIfSystemProperty(named = "test.server", matches = "payara6")
@Tag("postgresql")
class TwoNodesIT {
    @Test
    void theyStartTogetherOnAnEmptyDatabaseAndActAsOneSite(@TempDir Path directory) throws Exception {
        TestDeployment deployment = new TestDeployment(directory);
        try (ServerProcess one = deployment.start();
                ServerProcess two =
                        deployment.with("PORT", String.valueOf(Ports.free())).start();
                NginxProxy nginx = new NginxProxy(directory, one.awaitReady(), two.awaitReady())) {
            Site first = one.awaitReady();
            Site second = two.awaitReady();
            assertThat(deployment.query("select count(*) from users")).isEqualTo("1");
            String key = Files.readString(directory.resolve("data/operator.key"));
            Stream.of(first, second)
                    .forEach(node ->
                            node.anonymous().withToken(key).get("/api/v2/me").expect(200));

            checkABrowserCrossesNodes(nginx.site());
            checkAPasskeyCrossesNodes(first, second);
            checkChangesArrive(first, second);
            checkReactionsAndTotalsArrive(first, second);
            checkCommentsAndNotificationsArrive(first, second);
            checkCachesGoWithTheListeningConnection(deployment, first, second);
            checkPrivacyArrives(first, second);
            checkADigestIsSentOnce(deployment, first, second);
            checkNothingAcknowledgedIsLost(nginx.site(), one);
        }
    }

    private static void checkABrowserCrossesNodes(Site site) {
        TestMember member = site.newMember();
        TestResponse form = site.anonymous().get("/auth/login");
        TestResponse signedIn = form.submit(Map.of("username", member.username(), "password", Site.PASSWORD))
                .expect(303);
        TestResponse editor = form.client().get("/blog/new").expect(200);
        TestResponse saved = editor.submit(Map.of("title", "Across", "content", "Text"));
        TestResponse shown = saved.followRedirect();

        assertThat(shown.selectText(".notice")).isEqualTo("Published.");
        String a = form.header("X-Node");
        String b = signedIn.header("X-Node");
        assertThat(Stream.of(editor, saved, shown).map(response -> response.header("X-Node")))
                .containsExactly(a, b, a);
        assertThat(a).isNotEqualTo(b);
    }

    /** Both nodes answer to one address, as they do behind a proxy. */
    private static void checkAPasskeyCrossesNodes(Site first, Site second) {
        Site one = first.withPublicUrl("http://localhost");
        Site two = second.withPublicUrl("http://localhost");
        TestMember member = one.newMember();
        TestPasskey passkey = new TestPasskey();
        String created = passkey.create(member.browser().get("/auth/security"));
        new TestMember(two, member.username())
                .browser()
                .get("/auth/security")
                .submit("form.passkey", Map.of("credential", created))
                .expect(303);

        Map<String, String> answer =
                Map.of("credential", passkey.sign(one.anonymous().get("/auth/login")));
        two.anonymous().get("/auth/login").submit("form.passkey", answer).expect(303);
        one.anonymous().get("/auth/login").submit("form.passkey", answer).expect(400);
    }

    private static void checkChangesArrive(Site first, Site second) throws InterruptedException {
        TestMember member = first.newMember();
        TestResponse post = member.publishPost(Map.of());
        TestClient browser = member.newBrowser();
        TestClient sameBrowser = second.anonymous();
        sameBrowser.cookies().putAll(browser.cookies());
        TestClient sameProgram = second.anonymous().withToken(member.token());
        assertThat(QueryCounts.awaitCacheHit(second.anonymous(), "/blog/").body())
                .contains(post.string("title"));
        QueryCounts.awaitCacheHit(second.anonymous(), "/blog/post/" + post.id());
        QueryCounts.awaitCacheHit(sameProgram, "/api/v2/me");
        sameBrowser.get("/blog/new").expect(200);

        member.api()
                .put(post.header("Location"), Map.of("visibility", "private"))
                .expect(200);
        browser.get("/auth/logout").submit(Map.of()).expect(303);
        member.api().delete("/api/v2/tokens/current").expect(204);
        waitTheSecondThatIsPromised();

        assertThat(second.anonymous().get("/blog/").body()).doesNotContain(post.string("title"));
        second.anonymous().get("/blog/post/" + post.id()).expect(404);
        sameBrowser.get("/blog/new").expect(303);
        sameProgram.get("/api/v2/me").expect(401);
    }

    private static void checkReactionsAndTotalsArrive(Site first, Site second) throws InterruptedException {
        TestMember member = first.newMember();
        int id = member.publishPost(Map.of()).id();
        waitTheSecondThatIsPromised();
        QueryCounts.awaitCacheHit(second.anonymous(), "/blog/");
        int total = second.anonymous().get("/api/v2/posts").json().getInt("total");

        member.api().send("PUT", "/api/v2/entries/" + id + "/like").expect(204);
        waitTheSecondThatIsPromised();
        assertThat(second.anonymous().get("/blog/").selectText("#entry-" + id)).contains("1 like");

        member.publishPost(Map.of());
        waitTheSecondThatIsPromised();
        assertThat(second.anonymous().get("/api/v2/posts").json().getInt("total"))
                .isEqualTo(total + 1);
    }

    private static void checkCommentsAndNotificationsArrive(Site first, Site second) throws InterruptedException {
        TestMember author = first.newMember();
        TestMember mentioned = first.newMember();
        TestMember commenter = first.newMember();
        TestResponse post = author.publishPost(Map.of());
        List<TestClient> browsers = Stream.of(author, mentioned)
                .map(member -> new TestMember(second, member.username()).browser())
                .toList();
        waitTheSecondThatIsPromised();
        browsers.forEach(
                browser -> assertThat(browser.get("/blog/post/" + post.id()).selectText(".alerts .count"))
                        .isEmpty());

        commenter.comment(post, "A remark for @" + mentioned.username());
        waitTheSecondThatIsPromised();

        assertThat(browsers)
                .map(browser -> browser.get("/blog/post/" + post.id()))
                .allSatisfy(page -> {
                    assertThat(page.selectText("#comments")).contains("A remark for");
                    assertThat(page.selectText(".alerts .count")).isEqualTo("1");
                });
    }

    private static void checkCachesGoWithTheListeningConnection(TestDeployment deployment, Site first, Site second)
            throws InterruptedException {
        int id = first.newMember().publishPost(Map.of()).id();
        waitTheSecondThatIsPromised();
        QueryCounts.awaitCacheHit(second.anonymous(), "/blog/post/" + id);

        deployment.query("update entries set visibility = 'PRIVATE' where id = " + id);
        assertThat(
                        deployment.query(
                                "select count(pg_terminate_backend(pid)) from pg_stat_activity where datname = current_database() and query = 'select 1'"))
                .isEqualTo("2");
        waitTheSecondThatIsPromised();

        second.anonymous().get("/blog/post/" + id).expect(404);
        QueryCounts.awaitCacheHit(second.anonymous(), "/blog/");
    }

    private static void checkPrivacyArrives(Site first, Site second) throws InterruptedException {
        QueryCounts.awaitCacheHit(second.anonymous(), "/blog/");

        first.admin()
                .api()
                .put("/api/v2/admin/site", Map.of("privacy", "private", "hidden_blueprints", List.of("snippets")))
                .expect(200);
        waitTheSecondThatIsPromised();

        second.anonymous().get("/blog/").expect(303);
        second.anonymous().get("/api/v2/posts").expect(401);
        second.admin().api().get("/api/v2/snippets").expect(404);
    }

    private static void checkADigestIsSentOnce(TestDeployment deployment, Site first, Site second) {
        TestMember reader = first.newMember();
        first.admin().publishPost(Map.of());
        int id = reader.api().get("/api/v2/me").id();
        deployment.query("update users set email_verified = true where id = " + id);

        deployment.query("insert into jobs (type, subject, attempts, last_error, created_at, run_at)"
                + " select 'mail.digest_now', '" + id + "', 0, '', now(), now() from generate_series(1, 200)");
        Stream.of(first, second).forEach(Site::newMember);

        Await.until(
                "both nodes have run the jobs",
                () -> deployment
                        .query("select count(*) from jobs where type like 'mail.digest%'")
                        .equals("0"));
        assertThat(Stream.of(first, second)
                        .flatMap(node -> node
                                .admin()
                                .browser()
                                .get("/admin/jobs")
                                .html()
                                .select(".letter[data-to=" + reader.email() + "]:contains(new entr)")
                                .stream()))
                .hasSize(1);
    }

    private static void checkNothingAcknowledgedIsLost(Site site, ServerProcess doomed) {
        TestClient api = site.newMember().api();
        List<TestResponse> answers = new CopyOnWriteArrayList<>();
        AtomicBoolean over = new AtomicBoolean();
        CompletableFuture<?> writers = CompletableFuture.runAsync(() -> Concurrently.run(4, writer -> {
            for (int i = 0; i < 5000 && !over.get(); i++) {
                answers.add(api.post("/api/v2/posts", Map.of("title", Site.unique("Title "), "content", "Text")));
            }
            return writer;
        }));
        Await.until("both are writing", () -> answers.size() > 60);

        doomed.kill();
        int atTheKill = answers.size();
        Await.until("the other goes on", () -> answers.size() > atTheKill + 40);
        over.set(true);
        writers.join();

        assertThat(answers).map(TestResponse::status).isSubsetOf(201, 502).endsWith(201);
        assertThat(answers.stream().filter(response -> response.status() == 201))
                .allSatisfy(post -> assertThat(
                                api.get(post.header("Location")).expect(200).string("title"))
                        .isEqualTo(post.string("title")));
    }

    /** One second is enough even on a slow machine: a node that has had no message from the database for that long bypasses its caches. */
    private static void waitTheSecondThatIsPromised() throws InterruptedException {
        Thread.sleep(1000);
    }
}
