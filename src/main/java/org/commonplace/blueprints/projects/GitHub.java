package org.commonplace.blueprints.projects;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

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
public class GitHub {
    private static final int PAGE = 100;
    private static final int MOST_MILESTONE_PAGES = 50;

    @Inject
    GitHubClient client;

    record Repository(long id, String name, String description, String url, boolean confidential, String tag) {}

    record IssueFacts(
            long number,
            String title,
            @Nullable Long milestone,
            Instant createdAt,
            Instant updatedAt,
            @Nullable Instant closedAt) {}

    record MilestoneFacts(
            long number,
            String title,
            boolean closed,
            @Nullable Instant dueAt) {}

    /** The ETag covers only this page, so it is empty unless this page is the last one and is not full. */
    record Page<T>(
            List<T> items, boolean changed, String tag, String next, Instant time, Optional<Instant> spentUntil) {}

    static Refusal unreadable() {
        return new Refusal.Conflict("What COMMONPLACE_GITHUB_URL answers is not GitHub's REST API");
    }

    /** Returns empty if the ETag still matches. A renamed repository is returned with its new name. */
    Optional<Repository> repository(String name, String tag) {
        GitHubClient.Answer answer = client.get(client.address("/repos/" + name), tag);
        return read(() -> answer.body()
                .map(JsonValue::asJsonObject)
                .map(json -> new Repository(
                        json.getJsonNumber("id").longValue(),
                        Optional.of(json.getString("full_name"))
                                .filter(Tracker.NAME.asMatchPredicate())
                                .orElseThrow(GitHub::unreadable),
                        text(json, "description"),
                        Optional.of(text(json, "html_url"))
                                .filter(url -> url.matches("https?://\\S+"))
                                .orElse(""),
                        json.getBoolean("private", true),
                        answer.tag())));
    }

    Page<MilestoneFacts> milestones(String name, String tag) {
        Function<JsonObject, Stream<MilestoneFacts>> facts = json -> Stream.of(new MilestoneFacts(
                json.getJsonNumber("number").longValue(),
                text(json, "title"),
                text(json, "state").equals("closed"),
                time(json, "due_on")));
        Page<MilestoneFacts> first =
                page(client.address("/repos/" + name + "/milestones?state=all&per_page=" + PAGE), tag, facts);
        List<MilestoneFacts> all = new ArrayList<>(first.items());
        Page<MilestoneFacts> last = first;
        for (int pages = 1; !last.next().isEmpty() && pages < MOST_MILESTONE_PAGES; pages++) {
            last = page(last.next(), "", facts);
            all.addAll(last.items());
        }
        return new Page<>(all, first.changed(), first.tag(), "", first.time(), last.spentUntil());
    }

    /** Sorts by creation time. If sorted by update time, an issue edited during the sync would shift the pages and another would be missed. */
    String firstPageOfIssues(String name, Optional<Instant> since) {
        return client.address("/repos/%s/issues?state=all&sort=created&direction=asc&per_page=%d%s"
                .formatted(
                        name,
                        PAGE,
                        since.map(time -> "&since=" + time.truncatedTo(ChronoUnit.SECONDS))
                                .orElse("")));
    }

    /** Skips pull requests, which GitHub includes in its list of issues. */
    Page<IssueFacts> issues(String address, String tag) {
        return page(
                address,
                tag,
                json -> Stream.of(json)
                        .filter(issue -> !issue.containsKey("pull_request"))
                        .map(GitHub::issue));
    }

    private static IssueFacts issue(JsonObject json) {
        Instant updated = requireNonNull(time(json, "updated_at"));
        return new IssueFacts(
                json.getJsonNumber("number").longValue(),
                text(json, "title"),
                json.get("milestone") instanceof JsonObject milestone
                        ? Long.valueOf(milestone.getJsonNumber("number").longValue())
                        : null,
                requireNonNull(time(json, "created_at")),
                updated,
                text(json, "state").equals("closed") ? requireNonNullElse(time(json, "closed_at"), updated) : null);
    }

    private <T> Page<T> page(String address, String tag, Function<JsonObject, Stream<T>> facts) {
        GitHubClient.Answer answer = client.get(address, tag);
        return read(() -> {
            List<JsonObject> items = answer.body()
                    .map(json -> json.asJsonArray().getValuesAs(JsonObject.class))
                    .orElse(List.of());
            boolean whole = answer.next().isEmpty() && items.size() < PAGE;
            return new Page<>(
                    items.stream().flatMap(facts).toList(),
                    answer.body().isPresent(),
                    whole ? answer.tag() : "",
                    answer.next(),
                    answer.time(),
                    answer.spentUntil());
        });
    }

    private static <T> T read(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (ClassCastException | NullPointerException | DateTimeException e) {
            throw unreadable();
        }
    }

    private static String text(JsonObject json, String field) {
        return Texts.excerpt(Texts.oneLine(json.getString(field, "")).replaceAll("[\\p{Cc}\\p{Cs}]", ""), 1000);
    }

    private static @Nullable Instant time(JsonObject json, String field) {
        return text(json, field).isEmpty() ? null : Instant.parse(text(json, field));
    }
}
