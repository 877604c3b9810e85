package org.commonplace.blueprints.auth.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.commonplace.core.Refusal;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.fetch.FetchAddressPolicy;
import org.commonplace.core.fetch.GuardedHttpClient;
import org.commonplace.core.settings.OidcSettings;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.signin.SingleUseTokenService;
import org.commonplace.core.text.Texts;
import org.commonplace.core.tls.OutgoingTls;

/** Sends a visitor to the provider, and checks the answer that they come back with. Call it outside transactions. */
@ApplicationScoped
public class OidcService {
    private static final String PURPOSE = "oidc attempt";
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    /** The token must fit in a cookie, even if each character takes three to encode. */
    private static final int MAX_VALUE_BYTES = 800;

    @Inject
    Instance<Optional<OidcSettings>> configured;

    @Inject
    Settings site;

    @Inject
    OutgoingTls tls;

    @Inject
    SingleUseTokenService tokens;

    @Inject
    Clock clock;

    /** A provider that hangs must not hold every request thread, or the other ways to sign in would stop too. */
    private final Semaphore calls = new Semaphore(4);

    private Optional<OidcSettings> settings = Optional.empty();

    /** What the visitor wants after signing in: where to go, the invite to join with, and whether to stay signed in. */
    public record Intent(String next, String invite, boolean remember) {}

    /** The browser keeps the token, and goes to the URL. */
    public record Departure(URI url, String token) {}

    /** The parameters that the provider adds to the callback's address. */
    public record Callback(String code, String state, String issuer, String error) {}

    public record Arrival(ProviderProfile profile, Intent intent) {}

    @PostConstruct
    void readSettings() {
        settings = configured.get();
    }

    public Optional<OidcSettings> settings() {
        return settings;
    }

    public OidcSettings requireSettings() {
        return settings.orElseThrow(Refusal.Missing::new);
    }

    public Departure start(Intent intent, boolean forceLogin, URI callback) {
        OidcClient.Attempt attempt =
                new OidcClient.Attempt(Secrets.random(128), Secrets.random(128), Secrets.random(256), forceLogin);
        return new Departure(
                call(client -> client.authorizationUrl(attempt, callback)),
                tokens.issue(
                        PURPOSE,
                        attempt.state(),
                        attempt.nonce(),
                        attempt.verifier(),
                        String.valueOf(forceLogin),
                        intent.next().getBytes(UTF_8).length > MAX_VALUE_BYTES ? "" : intent.next(),
                        Texts.excerpt(intent.invite(), 60),
                        String.valueOf(intent.remember())));
    }

    /** Takes the token that {@link #start} gave this browser, which works once. */
    public Arrival finish(String token, Callback answer, URI callback) {
        List<String> values = tokens.read(PURPOSE, token);
        OidcClient.Attempt attempt = new OidcClient.Attempt(
                values.get(0), values.get(1), values.get(2), Boolean.parseBoolean(values.get(3)));
        if (!attempt.state().equals(answer.state())) {
            throw SingleUseTokenService.expired();
        }
        if (answer.error().equals("access_denied")) {
            throw new Refusal.Denied(msg(
                    "You cancelled, or {provider} does not let you in to this site",
                    requireSettings().name()));
        }
        if (!answer.error().isEmpty() || answer.code().isBlank()) {
            throw new ProviderUnavailableException(
                    "The provider sent the visitor back with the error '" + answer.error() + "'");
        }
        if (!answer.issuer().isEmpty()
                && !answer.issuer().equals(requireSettings().issuer())) {
            throw OidcClient.rejected("The callback names another issuer, " + answer.issuer());
        }

        ProviderProfile profile = call(client -> client.redeem(answer.code(), attempt, callback, clock.instant()));
        tokens.useUp(token);
        return new Arrival(profile, new Intent(values.get(4), values.get(5), Boolean.parseBoolean(values.get(6))));
    }

    private <T> T call(Function<OidcClient, T> step) {
        try {
            if (!calls.tryAcquire(1, TimeUnit.SECONDS)) {
                throw new ProviderUnavailableException("Earlier calls to the provider have had no answer yet");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ProviderUnavailableException("The site is stopping", e);
        }
        try {
            return step.apply(connect());
        } finally {
            calls.release();
        }
    }

    /** The operator has chosen the provider, so its own host may be in a private network. */
    private OidcClient connect() {
        OidcSettings provider = requireSettings();
        List<String> allowed = new ArrayList<>(site.fetchAllow());
        allowed.add(URI.create(provider.issuer()).getHost().replaceAll("[\\[\\]]", ""));
        return new OidcClient(provider, new GuardedHttpClient(new FetchAddressPolicy(allowed), TIMEOUT, tls.context()));
    }
}
