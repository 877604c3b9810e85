package org.commonplace.core.settings;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;

/** The validated settings of the site. docs/configuration.md describes each setting. */
@ExtensionApi
public record Settings(
        Profile profile,
        Path data,
        DatabaseUrl database,
        Listener listener,
        Optional<URI> publicUrl,
        Optional<String> secretKey,
        BlueprintSettings blueprints,
        SignUpMode signUp,
        Optional<FirstAdmin> firstAdmin,
        Optional<MailSettings> mail,
        List<AddressRange> trustedProxies,
        List<String> fetchAllow,
        GitHubSettings gitHub,
        Limits limits) {

    /** Where {@code commonplace serve} listens. The context path may be empty, and never has a trailing slash. */
    public record Listener(String host, int port, String contextPath) {

        /** Returns the host to connect to from this machine: the loopback address if the site listens on all interfaces. */
        public String localHost() {
            return host.equals("0.0.0.0") || host.equals("::") ? "127.0.0.1" : host;
        }

        /** Returns the site's URL for a browser on this machine. */
        public URI localUrl() {
            String name = localHost();
            return URI.create("http://" + (name.contains(":") ? "[" + name + "]" : name) + ":" + port + contextPath);
        }
    }

    public record FirstAdmin(String username, String email, String password) {}

    /** Throws a {@link SetupException} that names the first invalid setting and the values that it accepts. */
    public static Settings read(SettingSource source) {
        Profile profile = source.choice("PROFILE", Profile.PRODUCTION);
        Optional<Path> chosenData =
                source.parsed("DATA", "a directory whose path has no semicolon", Settings::directory);
        Path data = chosenData.orElseGet(() -> directory("data"));
        boolean inMemory = profile == Profile.TESTING && chosenData.isEmpty();
        return new Settings(
                profile,
                data,
                source.parsed("DATABASE_URL", DatabaseUrl.FORMS, DatabaseUrl::parse)
                        .orElseGet(() -> inMemory ? DatabaseUrl.inMemory() : DatabaseUrl.embedded(data)),
                listener(source),
                source.parsed(
                        "PUBLIC_URL", "an http or https address, such as https://example.org/club", Settings::siteUrl),
                source.matching("SECRET_KEY", "at least 32 characters", ".{32,}"),
                new BlueprintSettings(source),
                source.choice("REGISTRATION", profile == Profile.PRODUCTION ? SignUpMode.INVITE : SignUpMode.OPEN),
                firstAdmin(source),
                MailSettings.read(source),
                source.list(
                                "TRUSTED_PROXIES",
                                "IP addresses or ranges, such as 127.0.0.1,10.0.0.0/8",
                                AddressRange::parse)
                        .orElse(List.of()),
                source.list("FETCH_ALLOW", "host names, IP addresses or ranges", Settings::hostOrRange)
                        .orElse(List.of()),
                GitHubSettings.read(source),
                Limits.read(source, profile));
    }

    /** Returns the base URL for links that are built outside a request, such as those in emails. */
    public URI siteUrl() {
        return publicUrl.orElseGet(listener::localUrl);
    }

    static URI siteUrl(String text) {
        URI url = URI.create(
                SettingSource.matched(text, "(?i)https?://([\\w.-]+|\\[[0-9a-f:]+])(:\\d{1,5})?(/[\\w.~-]+)*/?")
                        .replaceFirst("/$", ""));
        SettingSource.require(url.getHost() != null);
        return url;
    }

    private static String host(String text) {
        siteUrl("http://" + (text.contains(":") ? "[" + text + "]" : SettingSource.matched(text, "[^/]+")));
        return text;
    }

    private static String hostOrRange(String text) {
        if (!text.matches("[\\w.-]+")) {
            AddressRange.parse(text);
        }
        return text;
    }

    private static Path directory(String text) {
        Path path = Path.of(text).toAbsolutePath().normalize();
        SettingSource.require(!path.toString().contains(";")); // H2 would read the rest as options.
        return path;
    }

    private static Listener listener(SettingSource source) {
        return new Listener(
                source.parsed("HOST", "a host name or IP address, such as 0.0.0.0", Settings::host)
                        .orElse("127.0.0.1"),
                source.number("PORT", 1, 65_535, 8080),
                source.matching("CONTEXT_PATH", "a path such as /club", "(/[\\w~-][\\w.~-]*)*/?")
                        .orElse("/")
                        .replaceFirst("/$", ""));
    }

    private static Optional<FirstAdmin> firstAdmin(SettingSource source) {
        if (Stream.of("ADMIN_USERNAME", "ADMIN_EMAIL", "ADMIN_PASSWORD")
                .allMatch(name -> source.text(name).isEmpty())) {
            return Optional.empty();
        }
        UnaryOperator<String> required = name -> source.text(name)
                .orElseThrow(() -> new SetupException(
                        "COMMONPLACE_%s is missing: the first admin needs a user name, an e-mail address and a password."
                                .formatted(name)));
        return Optional.of(new FirstAdmin(
                required.apply("ADMIN_USERNAME"), required.apply("ADMIN_EMAIL"), required.apply("ADMIN_PASSWORD")));
    }

    /** Leaves out the passwords and keys. */
    @Override
    public String toString() {
        return "Settings[" + profile + ", " + data + "]";
    }
}
