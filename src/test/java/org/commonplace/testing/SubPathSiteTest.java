package org.commonplace.testing;

import java.nio.file.Path;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Base class for tests that share a site at {@code /club} behind a TLS proxy, with two extensions, a mail server and remounted blueprints. */
@ResourceLock("club")
public abstract class SubPathSiteTest extends SharedSiteTest {
    public static final String PUBLIC_URL = "https://example.org/club";

    public static TestDeployment deployment(Path directory) {
        return new TestDeployment(directory)
                .withExtensions("guestbook", "lab")
                .with("CONTEXT_PATH", "/club")
                .with("PUBLIC_URL", PUBLIC_URL)
                .with("TRUSTED_PROXIES", "127.0.0.1")
                .with("LIMIT_FAILED_SIGN_INS", "3")
                .with("FETCH_ALLOW", "127.0.0.1")
                .with("BLUEPRINTS", "blog,timeline,photos,recipes,snippets,projects,guestbook,greeter,outer")
                .with("LIMIT_QUOTA", "1MB")
                .with("BLUEPRINT_PHOTOS_PREFIX", "/gallery")
                .with("BLUEPRINT_BLOG_PREFIX", "/journal")
                .with("BLUEPRINT_OUTER_SUBDOMAIN", "lab");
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
