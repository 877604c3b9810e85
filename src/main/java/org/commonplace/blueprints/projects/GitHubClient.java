package org.commonplace.blueprints.projects;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.Json;
import jakarta.json.JsonException;
import jakarta.json.JsonReader;
import jakarta.json.JsonStructure;
import java.io.InputStreamReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.fetch.FetchAddressPolicy;
import org.commonplace.core.fetch.GuardedHttpClient;
import org.commonplace.core.media.MediaFolder;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.tls.OutgoingTls;

/** Calls GitHub's REST API, and handles redirects, conditional requests and rate limits. The token is never sent to another host. */
@ApplicationScoped
public class GitHubClient {
    private static final Logger LOG = Logger.getLogger(GitHubClient.class.getName());
    private static final String API_VERSION = "2022-11-28";
    private static final int MAX_RESPONSE_BYTES = 32 << 20;
    private static final int MAX_REDIRECTS = 5;
    private static final String TOKEN_SETTING = "COMMONPLACE_GITHUB_TOKEN";
    private static final Pattern NEXT = Pattern.compile("<([^>]+)>\\s*;\\s*rel=\"?next\"?");

    @Inject
    Settings settings;

    @Inject
    MediaFolder folder;

    @Inject
    Clock clock;

    @Inject
    OutgoingTls tls;

    private final RateLimitBackoff backoff = new RateLimitBackoff();
    private GuardedHttpClient client;
    private volatile boolean versionRetired;

    /** This is the end of a rate limit that a successful response has announced. */
    private volatile Instant exhaustedUntil = Instant.EPOCH;

    /**
     * @param body empty if GitHub answered 304 Not Modified
     * @param next the URL of the next page, or empty on the last page
     * @param time the time of the response by GitHub's clock
     * @param rateLimitedUntil when the rate limit resets, present only if this was the last request that it allows
     */
    record ApiResponse(
            Optional<JsonStructure> body, String etag, String next, Instant time, Optional<Instant> rateLimitedUntil) {}

    /** The API's host may have a private network address, because the operator configured it. */
    @PostConstruct
    void open() {
        client = new GuardedHttpClient(
                new FetchAddressPolicy(List.of(settings.gitHub().api().getHost().replaceAll("[\\[\\]]", ""))),
                Duration.ofSeconds(30),
                tls.context());
    }

    String apiUrl(String path) {
        return settings.gitHub().api() + path;
    }

    boolean isApiUrl(String url) {
        return url.startsWith(apiUrl("/"));
    }

    /** Throws {@link Refusal.Throttled} at a rate limit, and {@link Refusal.Conflict} for any other failure. */
    ApiResponse get(String firstUrl, String etag) {
        requireNoWait(exhaustedUntil);
        Map<String, String> headers = new HashMap<>(Map.of("Accept", "application/vnd.github+json"));
        settings.gitHub().token().ifPresent(token -> headers.put("Authorization", "Bearer " + token));
        if (!etag.isEmpty()) {
            headers.put("If-None-Match", etag);
        }
        Path file = folder.newUploadPath();
        try {
            String url = firstUrl;
            for (int hops = 0; hops <= MAX_REDIRECTS && isApiUrl(url); hops++) {
                GuardedHttpClient.Reply reply = call(url, headers, file);
                if (!Set.of(301, 302, 307, 308).contains(reply.status())) {
                    return parseResponse(reply, file, etag);
                }
                url = URI.create(url).resolve(reply.header("location")).toString();
            }
            throw badRedirectError();
        } catch (Refusal.Invalid | Refusal.TooLarge failure) {
            throw new Refusal.Conflict(msg("The request to GitHub failed. {reason}", failure.text()));
        } catch (JsonException | IllegalArgumentException e) {
            throw GitHubApi.invalidResponse();
        } finally {
            Disk.delete(file);
        }
    }

    /** GitHub answers 410 both for a retired API version and for disabled issues. A request without a version gets the oldest supported one. */
    private GuardedHttpClient.Reply call(String url, Map<String, String> headers, Path file) {
        if (!versionRetired) {
            Map<String, String> versioned = new HashMap<>(headers);
            versioned.put("X-GitHub-Api-Version", API_VERSION);
            GuardedHttpClient.Reply reply = client.callApi(url, versioned, MAX_RESPONSE_BYTES, file);
            if (reply.status() != 410) {
                return reply;
            }
        }
        GuardedHttpClient.Reply reply = client.callApi(url, headers, MAX_RESPONSE_BYTES, file);
        if (!versionRetired && reply.status() < 400) {
            versionRetired = true;
            LOG.warning("GitHub has retired version " + API_VERSION
                    + " of its API, so its default version is used. Look for a newer release of Commonplace");
        }
        return reply;
    }

    /** Throws {@link Refusal.Throttled} if that time is still to come. */
    void requireNoWait(Instant until) {
        Instant now = clock.instant();
        if (now.isBefore(until)) {
            throw rateLimitError(Duration.between(now, until));
        }
    }

    private ApiResponse parseResponse(GuardedHttpClient.Reply reply, Path file, String sentEtag) {
        Instant time = serverTime(reply);
        // The wait is computed as a duration on GitHub's clock, because our clock may differ.
        Optional<Duration> untilReset = Optional.of(reply.header("x-ratelimit-reset"))
                .filter(reset -> reply.header("x-ratelimit-remaining").equals("0") && reset.matches("\\d{1,11}"))
                .map(reset -> Duration.between(time, Instant.ofEpochSecond(Long.parseLong(reset) + 1)));
        if (reply.status() != 200 && reply.status() != 304) {
            throw errorFor(reply, untilReset, new String(Disk.call(() -> Files.readAllBytes(file)), UTF_8));
        }
        Optional<Instant> until = untilReset.map(clock.instant()::plus);
        until.ifPresent(reset -> exhaustedUntil = reset);
        if (reply.status() == 304) {
            return new ApiResponse(Optional.empty(), sentEtag, "", time, until);
        }
        try (JsonReader reader =
                Json.createReader(new InputStreamReader(Disk.call(() -> Files.newInputStream(file)), UTF_8))) {
            String next = NEXT.matcher(reply.header("link"))
                    .results()
                    .findFirst()
                    .map(link -> link.group(1))
                    .orElse("");
            if (!next.isEmpty() && !isApiUrl(next)) {
                throw badRedirectError();
            }
            return new ApiResponse(Optional.of(reader.read()), reply.header("etag"), next, time, until);
        }
    }

    private static Refusal badRedirectError() {
        return new Refusal.Conflict(msg(
                "GitHub redirected to an address outside {setting}, or redirected too many times",
                "COMMONPLACE_GITHUB_URL"));
    }

    private Refusal errorFor(GuardedHttpClient.Reply reply, Optional<Duration> untilReset, String body) {
        Optional<Duration> wait = Optional.of(reply.header("retry-after"))
                .filter(seconds -> seconds.matches("\\d{1,6}"))
                .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)))
                .or(() -> untilReset);
        if (reply.status() == 429 || (reply.status() == 403 && (wait.isPresent() || body.contains("rate limit")))) {
            return rateLimitError(wait.filter(named -> named.compareTo(Duration.ZERO) > 0)
                    .orElseGet(() -> backoff.next(clock.instant())));
        }
        return new Refusal.Conflict(
                switch (reply.status()) {
                    case 401 -> msg("GitHub does not accept {setting}", TOKEN_SETTING);
                    case 403, 404 ->
                        msg("GitHub has no such repository, or {setting} does not give access to it", TOKEN_SETTING);
                    case 410 -> msg("That repository has its issues switched off");
                    default -> msg("GitHub answered with the status {status}", String.valueOf(reply.status()));
                });
    }

    private Refusal.Throttled rateLimitError(Duration wait) {
        return new Refusal.Throttled(
                settings.gitHub().token().isEmpty()
                        ? msg(
                                "GitHub's rate limit is reached, which {setting} would raise. The sync will go on where it stopped",
                                TOKEN_SETTING)
                        : msg("GitHub's rate limit is reached. The sync will go on where it stopped"),
                wait);
    }

    private Instant serverTime(GuardedHttpClient.Reply reply) {
        try {
            return Instant.from(DateTimeFormatter.RFC_1123_DATE_TIME.parse(reply.header("date")));
        } catch (DateTimeException none) {
            return clock.instant();
        }
    }
}
