package org.commonplace.blueprints.projects;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;

/** Fetches repositories, milestones and issues from GitHub's REST API, and converts the JSON to records. */
@ApplicationScoped
public class GitHubApi {
    private static final int PAGE_SIZE = 100;
    private static final int MAX_MILESTONE_PAGES = 50;

    @Inject
    GitHubClient client;

    record Repository(long id, String name, String description, String url, boolean confidential, String etag) {}

    record IssueData(
            long number,
            String title,
            @Nullable Long milestone,
            Instant createdAt,
            Instant updatedAt,
            @Nullable Instant closedAt) {}

    record MilestoneData(
            long number,
            String title,
            boolean closed,
            @Nullable Instant dueAt) {}

    /** The ETag covers only this page, so it is empty unless this page is the last one and is not full. */
    record Page<T>(
            List<T> items,
            boolean changed,
            String etag,
            String next,
            Instant time,
            Optional<Instant> rateLimitedUntil) {}

    static Refusal invalidResponse() {
        return new Refusal.Conflict(
                msg("The server at {setting} does not answer like GitHub's REST API", "COMMONPLACE_GITHUB_URL"));
    }

    /** Returns empty if the ETag still matches. A renamed repository is returned with its new name. */
    Optional<Repository> fetchRepository(String name, String etag) {
        GitHubClient.ApiResponse response = client.get(client.apiUrl("/repos/" + name), etag);
        return parseOrReject(() -> response.body()
                .map(JsonValue::asJsonObject)
                .map(json -> new Repository(
                        json.getJsonNumber("id").longValue(),
                        Optional.of(json.getString("full_name"))
                                .filter(ProjectService.REPOSITORY_NAME.asMatchPredicate())
                                .orElseThrow(GitHubApi::invalidResponse),
                        text(json, "description"),
                        Optional.of(text(json, "html_url"))
                                .filter(url -> url.matches("https?://\\S+"))
                                .orElse(""),
                        json.getBoolean("private", true),
                        response.etag())));
    }

    Page<MilestoneData> fetchMilestones(String name, String etag) {
        Function<JsonObject, Stream<MilestoneData>> mapper = json -> Stream.of(new MilestoneData(
                json.getJsonNumber("number").longValue(),
                text(json, "title"),
                text(json, "state").equals("closed"),
                time(json, "due_on")));
        Page<MilestoneData> first = fetchPage(
                client.apiUrl("/repos/" + name + "/milestones?state=all&per_page=" + PAGE_SIZE), etag, mapper);
        List<MilestoneData> all = new ArrayList<>(first.items());
        Page<MilestoneData> last = first;
        for (int pages = 1; !last.next().isEmpty() && pages < MAX_MILESTONE_PAGES; pages++) {
            last = fetchPage(last.next(), "", mapper);
            all.addAll(last.items());
        }
        return new Page<>(all, first.changed(), first.etag(), "", first.time(), last.rateLimitedUntil());
    }

    /** Sorts by creation time. If sorted by update time, an issue edited during the sync would shift the pages and another would be missed. */
    String firstIssuesPageUrl(String name, Optional<Instant> since) {
        return client.apiUrl("/repos/%s/issues?state=all&sort=created&direction=asc&per_page=%d%s"
                .formatted(
                        name,
                        PAGE_SIZE,
                        since.map(time -> "&since=" + time.truncatedTo(ChronoUnit.SECONDS))
                                .orElse("")));
    }

    /** Skips pull requests, which GitHub includes in its list of issues. */
    Page<IssueData> fetchIssues(String url, String etag) {
        return fetchPage(
                url,
                etag,
                json -> Stream.of(json)
                        .filter(issue -> !issue.containsKey("pull_request"))
                        .map(GitHubApi::parseIssue));
    }

    private static IssueData parseIssue(JsonObject json) {
        Instant updated = requireNonNull(time(json, "updated_at"));
        return new IssueData(
                json.getJsonNumber("number").longValue(),
                text(json, "title"),
                json.get("milestone") instanceof JsonObject milestone
                        ? Long.valueOf(milestone.getJsonNumber("number").longValue())
                        : null,
                requireNonNull(time(json, "created_at")),
                updated,
                text(json, "state").equals("closed") ? requireNonNullElse(time(json, "closed_at"), updated) : null);
    }

    private <T> Page<T> fetchPage(String url, String etag, Function<JsonObject, Stream<T>> mapper) {
        GitHubClient.ApiResponse response = client.get(url, etag);
        return parseOrReject(() -> {
            List<JsonObject> items = response.body()
                    .map(json -> json.asJsonArray().getValuesAs(JsonObject.class))
                    .orElse(List.of());
            boolean whole = response.next().isEmpty() && items.size() < PAGE_SIZE;
            return new Page<>(
                    items.stream().flatMap(mapper).toList(),
                    response.body().isPresent(),
                    whole ? response.etag() : "",
                    response.next(),
                    response.time(),
                    response.rateLimitedUntil());
        });
    }

    private static <T> T parseOrReject(Supplier<T> parser) {
        try {
            return parser.get();
        } catch (ClassCastException | NullPointerException | DateTimeException e) {
            throw invalidResponse();
        }
    }

    private static String text(JsonObject json, String field) {
        return Texts.excerpt(Texts.oneLine(json.getString(field, "")).replaceAll("[\\p{Cc}\\p{Cs}]", ""), 1000);
    }

    private static @Nullable Instant time(JsonObject json, String field) {
        return text(json, field).isEmpty() ? null : Instant.parse(text(json, field));
    }
}
