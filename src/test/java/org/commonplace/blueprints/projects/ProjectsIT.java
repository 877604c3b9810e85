package org.commonplace.blueprints.projects;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.commonplace.testing.Await;
import org.commonplace.testing.MockGitHub;
import org.commonplace.testing.MockSite;
import org.commonplace.testing.Site;
import org.commonplace.testing.SubPathSiteTest;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;

class ProjectsIT extends SubPathSiteTest {
    private static final Instant START =
            Instant.now().truncatedTo(ChronoUnit.SECONDS).minus(Duration.ofDays(100));

    @Test
    void issuesAreCopiedWithoutPullRequestsAndCharted() {
        MockGitHub.Repository repository = withIssues(250);
        repository.put(repository.issue(251, START, null).add("pull_request", Json.createObjectBuilder()));
        repository.put(repository
                .issue(1, START, START)
                .add("milestone", Json.createObjectBuilder().add("number", 7)));
        repository.put(repository
                .issue(3, START, null)
                .add("milestone", Json.createObjectBuilder().add("number", 7)));
        repository.milestones.add(Json.createObjectBuilder()
                .add("number", 7)
                .add("title", "<b>One</b>")
                .add("state", "closed")
                .addNull("due_on")
                .build());

        JsonObject project = cli().run("projects", "add", "https://example.org/" + repository.name() + ".git", "--json")
                .expectSuccess()
                .json();

        TestResponse page = site.anonymous().get(project.getString("url")).expect(200);
        assertThat(page.html().select(".totals dd").eachText()).containsExactly("124", "126", "2 days");
        assertThat(page.html().select("#flow td:eq(1)").stream()
                        .mapToInt(cell -> Integer.parseInt(cell.text()))
                        .sum())
                .isEqualTo(250);
        assertThat(page.selectText("#backlog tbody tr:last-child td")).isEqualTo("124");
        assertThat(page.selectText(".milestone")).isEqualTo("<b>One</b> 1 of 2 closed, finished");
        assertThat(page.selectText("#newest li:first-child a")).isEqualTo("Issue <249>");
        assertThat(site.anonymous().get("/projects/").selectText("main")).contains(repository.name());
    }

    @Test
    void aLaterSyncAsksOnlyForChangesAndFollowsARename() {
        MockGitHub.Repository repository = withIssues(3);
        String project = add(repository);
        sync(project).expect(200);
        repository.put(repository.issue(1, START, START.plus(Duration.ofDays(50))));
        repository.put(repository
                .issue(2, START, null)
                .add("updated_at", START.plus(Duration.ofDays(51)).toString()));
        repository.issues.remove(3);
        repository.names.add(Site.unique("sample/renamed"));

        TestResponse changed = sync(project);
        sync(project);
        repository.log.clear();
        sync(project);

        assertThat(List.of(
                        changed.string("name"),
                        changed.json().getInt("open"),
                        changed.json().getInt("closed")))
                .containsExactly(repository.name(), 2, 1);
        assertThat(repository.log)
                .hasSize(3)
                .allMatch(call -> call.startsWith("304"))
                .last()
                .asString()
                .contains("since=" + START.plus(Duration.ofDays(51)));
        assertThat(site.admin()
                        .api()
                        .send("POST", project + "/sync?full=true")
                        .json()
                        .getInt("open"))
                .isEqualTo(1);
        assertThat(site.admin()
                        .api()
                        .post("/api/v2/projects", Map.of("repository", repository.names.get(0)))
                        .header("Location"))
                .isEqualTo(project);
    }

    @Test
    void anInterruptedSyncGoesOnWhereItStopped() {
        MockGitHub.Repository repository = withIssues(250);
        repository.failOnce(new MockGitHub.StubbedFailure("&page=3", 502, Map.of()));
        String project = add(repository);

        assertThat(cli().run("projects", "sync", repository.name()).expectFailure())
                .contains("status 502");
        assertThat(site.admin().api().get(project).string("problem")).contains("502");
        assertThat(site.anonymous().get(project).json()).doesNotContainKey("problem");
        repository.log.clear();

        assertThat(cli().run("projects", "sync", repository.name())
                        .expectSuccess()
                        .out())
                .contains("125 open, 125 closed");
        assertThat(repository.log).singleElement().asString().contains("&page=3");
    }

    @Test
    void nothingIsAskedUntilARateLimitEnds() {
        String reset = String.valueOf(Instant.now().plusSeconds(600).getEpochSecond());
        for (Map<String, String> headers : List.of(
                Map.of("x-ratelimit-remaining", "0", "x-ratelimit-reset", reset), Map.of("retry-after", "600"))) {
            MockGitHub.Repository repository = withIssues(1);
            repository.failOnce(new MockGitHub.StubbedFailure("/issues", 403, headers));
            String project = add(repository);
            MockGitHub.Repository other = withIssues(1);
            String otherProject = add(other);

            try {
                assertThat(Integer.parseInt(sync(project).expect(429).header("Retry-After")))
                        .isBetween(500, 602);
                repository.log.clear();
                other.log.clear();

                assertThat(sync(project).expect(429).string("message")).contains("rate limit");
                sync(otherProject).expect(429);
                site.admin()
                        .api()
                        .post("/api/v2/projects", Map.of("repository", other.name()))
                        .expect(429);
                assertThat(repository.log).isEmpty();
                assertThat(other.log).isEmpty();
            } finally {
                // The wait is stored with this project, and would stop the other tests.
                site.admin().api().delete(project).expect(204);
            }
        }
    }

    @Test
    void theTokenFollowsNoRedirectOrLinkToAnotherHost() {
        try (MockSite elsewhere = new MockSite()) {
            MockGitHub.Repository repository = withIssues(1);
            repository.failOnce(new MockGitHub.StubbedFailure(
                    "/issues",
                    301,
                    Map.of("Location", elsewhere.serve("/", "application/json", "[]".getBytes(UTF_8)))));

            assertThat(sync(add(repository)).expect(409).string("message"))
                    .contains("redirected to an address outside");
            repository.failOnce(new MockGitHub.StubbedFailure(
                    "/issues",
                    200,
                    Map.of(
                            "Link",
                            "<" + elsewhere.serve("/next", "application/json", new byte[1]) + ">; rel=\"next\"")));
            assertThat(sync(add(repository)).expect(409).string("message"))
                    .contains("redirected to an address outside");
            assertThat(elsewhere.requests()).isEmpty();
        }
    }

    @Test
    void anAdminAddsOneInTheBrowserAndAPrivateOneIsForMembers() {
        MockGitHub.Repository repository = withIssues(120);
        repository.makePrivate();
        TestResponse form = site.admin().browser().get("/projects/");
        TestMember member = site.newMember();

        assertThat(form.submit(Map.of("repository", "../..")).expect(400).selectText("main"))
                .contains("OWNER/REPO");
        assertThat(form.submit(Map.of("repository", "sample/missing"))
                        .expect(409)
                        .selectText("main"))
                .contains("no such repository");
        TestResponse page = form.submit(Map.of("repository", repository.name())).followRedirect();

        Await.until(
                "a job has copied it",
                () -> member.browser().get(page.url()).selectText(".totals").contains("Open 60 Closed 60"));
        site.anonymous().get(page.url()).expect(404);
        assertThat(site.anonymous().get("/api/v2/projects").body()).doesNotContain(repository.name());
        String route = "/api/v2/projects/" + page.url().replaceFirst(".*/", "");
        site.anonymous().get(route + "/figures").expect(404);
        assertThat(member.api().get(route + "/figures").expect(200).json().getInt("closed"))
                .isEqualTo(60);
        member.api().send("POST", route + "/sync").expect(403);
        member.api().delete(route).expect(403);
        member.api()
                .post("/api/v2/projects", Map.of("repository", repository.name()))
                .expect(403);
        page.submit("form[action$=remove]", Map.of()).expect(303);
        member.api().get(route).expect(404);
    }

    /** Creates a repository in which every second issue is closed after two days. */
    private MockGitHub.Repository withIssues(int count) {
        MockGitHub.Repository repository = gitHub.newRepository();
        for (int number = 1; number <= count; number++) {
            Instant opened = START.plus(Duration.ofHours(number));
            repository.put(repository.issue(number, opened, number % 2 == 0 ? opened.plus(Duration.ofDays(2)) : null));
        }
        return repository;
    }

    private String add(MockGitHub.Repository repository) {
        return site.admin()
                .api()
                .post("/api/v2/projects", Map.of("repository", repository.name()))
                .expect(201)
                .header("Location");
    }

    private TestResponse sync(String project) {
        return site.admin().api().send("POST", project + "/sync");
    }
}
