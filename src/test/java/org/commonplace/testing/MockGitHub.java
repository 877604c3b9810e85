package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonStructure;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.i18n.Message;
import org.commonplace.web.request.UrlEncodedParser;

/** A mock of GitHub's REST API on loopback. It follows GitHub's documentation for the three calls that the projects blueprint makes. */
public final class MockGitHub implements AutoCloseable {
    public static final String TOKEN = "sample-github-token";

    private static final Pattern CALL = Pattern.compile(
            "/api/v3/(?:repos/(?<name>[^/]+/[^/]+)|repositories/(?<id>\\d+))(?<list>/issues|/milestones)?");

    private final MockSite site = new MockSite();
    private final String address = site.on("/api/v3", this::handle);
    private final List<Repository> repositories = new CopyOnWriteArrayList<>();

    /** An error response that replaces the normal one for the next request whose URL contains {@code call}. */
    public record StubbedFailure(String call, int status, Map<String, String> headers) {}

    public static final class Repository {
        public final List<String> names = new CopyOnWriteArrayList<>(List.of(Site.unique("sample/repo")));
        public final Map<Integer, JsonObject> issues = new ConcurrentSkipListMap<>();
        public final List<JsonObject> milestones = new CopyOnWriteArrayList<>();

        /** The response status and the URL of each request. */
        public final List<String> log = new CopyOnWriteArrayList<>();

        private final Queue<StubbedFailure> failures = new ConcurrentLinkedQueue<>();
        private volatile boolean isPrivate;

        public String name() {
            return names.get(names.size() - 1);
        }

        public void makePrivate() {
            isPrivate = true;
        }

        public void failOnce(StubbedFailure failure) {
            failures.add(failure);
        }

        /** Builds an issue, which is open if {@code closed} is null. */
        public JsonObjectBuilder issue(int number, Instant opened, Instant closed) {
            JsonObjectBuilder issue = Json.createObjectBuilder()
                    .add("number", number)
                    .add("title", "Issue <" + number + ">")
                    .addNull("milestone")
                    .add("state", closed == null ? "open" : "closed")
                    .add("created_at", opened.toString())
                    .add("updated_at", (closed == null ? opened : closed).toString());
            return closed == null ? issue.addNull("closed_at") : issue.add("closed_at", closed.toString());
        }

        public void put(JsonObjectBuilder issue) {
            JsonObject built = issue.build();
            issues.put(built.getInt("number"), built);
        }
    }

    public String address() {
        return address;
    }

    public Repository newRepository() {
        Repository repository = new Repository();
        repositories.add(repository);
        return repository;
    }

    private void handle(HttpExchange exchange) throws IOException {
        Matcher call = CALL.matcher(exchange.getRequestURI().getPath());
        Repository repository = !call.matches()
                ? null
                : call.group("id") != null
                        ? repositories.get(Integer.parseInt(call.group("id")))
                        : repositories.stream()
                                .filter(each -> each.names.contains(call.group("name")))
                                .findFirst()
                                .orElse(null);
        if (!("Bearer " + TOKEN).equals(exchange.getRequestHeaders().getFirst("Authorization")) || repository == null) {
            send(exchange, 404, "{\"message\":\"Not Found\"}");
            return;
        }
        String query = requireNonNullElse(exchange.getRequestURI().getQuery(), "");
        String list = requireNonNullElse(call.group("list"), "");
        String byId = address + "/repositories/" + repositories.indexOf(repository) + list;
        StubbedFailure failure = repository.failures.peek();
        int status;
        String body = "{\"message\":\"Sample\"}";
        if (failure != null && (list + "?" + query).contains(failure.call())) {
            repository.failures.remove().headers().forEach(exchange.getResponseHeaders()::add);
            status = failure.status();
        } else if (call.group("name") != null && !call.group("name").equals(repository.name())) {
            exchange.getResponseHeaders().add("Location", byId + (query.isEmpty() ? "" : "?" + query));
            status = 301;
        } else {
            body = (list.isEmpty()
                            ? describe(repository)
                            : page(
                                    exchange,
                                    list.equals("/issues") ? repository.issues.values() : repository.milestones,
                                    byId,
                                    query))
                    .toString();
            String tag = "W/\"" + Secrets.hash(body) + "\"";
            exchange.getResponseHeaders().add("ETag", tag);
            status = tag.equals(exchange.getRequestHeaders().getFirst("If-None-Match")) ? 304 : 200;
        }
        repository.log.add(status + " " + list + "?" + query);
        send(exchange, status, body);
    }

    private JsonStructure describe(Repository repository) {
        return Json.createObjectBuilder()
                .add("id", repositories.indexOf(repository))
                .add("full_name", repository.name())
                .addNull("description")
                .add("html_url", "https://example.org/" + repository.name())
                .add("private", repository.isPrivate)
                .build();
    }

    /** Returns one page of a list. By default it has only open items, newest first, and 30 to a page. */
    private static JsonStructure page(HttpExchange exchange, Collection<JsonObject> all, String address, String query) {
        Map<String, String> parameters = UrlEncodedParser.parse(query, Message.lookUp("The query"));
        List<JsonObject> items = new ArrayList<>(all.stream()
                .filter(item -> parameters.getOrDefault("state", "open").equals("all")
                        || item.getString("state").equals("open"))
                .filter(item -> !parameters.containsKey("since")
                        || !Instant.parse(item.getString("updated_at"))
                                .isBefore(Instant.parse(parameters.get("since"))))
                .toList());
        if (!parameters.getOrDefault("direction", "desc").equals("asc")) {
            Collections.reverse(items);
        }
        int size = Math.min(100, Integer.parseInt(parameters.getOrDefault("per_page", "30")));
        int page = Integer.parseInt(parameters.getOrDefault("page", "1"));
        if (page * size < items.size()) {
            String link = "<" + address + "?" + query.replaceFirst("&page=\\d+", "") + "&page=%d>; rel=\"%s\"";
            exchange.getResponseHeaders()
                    .add("Link", link.formatted(1, "first") + ", " + link.formatted(page + 1, "next"));
        }
        return Json.createArrayBuilder(
                        items.stream().skip((page - 1L) * size).limit(size).toList())
                .build();
    }

    private static void send(HttpExchange exchange, int status, String body) throws IOException {
        exchange.getResponseHeaders().add("Content-Type", "application/json; charset=utf-8");
        exchange.sendResponseHeaders(status, status == 304 ? -1 : 0);
        if (status != 304) {
            exchange.getResponseBody().write(body.getBytes(UTF_8));
        }
    }

    @Override
    public void close() {
        site.close();
    }
}
