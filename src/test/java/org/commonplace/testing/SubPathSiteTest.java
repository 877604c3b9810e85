package org.commonplace.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Base class for tests that share a site at {@code /club} behind a TLS proxy, with two extensions, a mail server and remounted blueprints. */
@ResourceLock("club")
public abstract class SubPathSiteTest extends SharedSiteTest {
    public static final String PUBLIC_URL = "https://example.org/club";

    static final List<String> EXTENSIONS = List.of("guestbook", "lab");
    static final Map<String, String> SETTINGS = Map.ofEntries(
            Map.entry("CONTEXT_PATH", "/club"),
            Map.entry("PUBLIC_URL", PUBLIC_URL),
            Map.entry("TRUSTED_PROXIES", "127.0.0.1"),
            Map.entry("LIMIT_FAILED_SIGN_INS", "3"),
            Map.entry("FETCH_ALLOW", "127.0.0.1"),
            Map.entry(
                    "BLUEPRINTS",
                    "blog,timeline,photos,recipes,events,snippets,pages,projects,guestbook,greeter,outer"),
            Map.entry("LIMIT_QUOTA", "1MB"),
            Map.entry("BLUEPRINT_PHOTOS_PREFIX", "/gallery"),
            Map.entry("BLUEPRINT_BLOG_PREFIX", "/journal"),
            Map.entry("BLUEPRINT_OUTER_SUBDOMAIN", "lab"));

    public static TestDeployment deployment(Path directory) {
        TestDeployment deployment = new TestDeployment(directory).withExtensions(EXTENSIONS.toArray(String[]::new));
        SETTINGS.forEach(deployment::with);
        return deployment;
    }

    @Override
    protected TestDeployment createDeployment(Path directory) {
        return deployment(directory);
    }

    @Override
    protected String name() {
        return "club";
    }

    @Override
    protected Site publicSite(Site local) {
        return local.withPublicUrl(PUBLIC_URL);
    }
}
