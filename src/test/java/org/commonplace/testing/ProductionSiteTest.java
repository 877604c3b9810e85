package org.commonplace.testing;

import java.nio.file.Path;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Base class for tests that share one site in the production profile, with every blueprint enabled and the default size limits. */
@ResourceLock("production")
public abstract class ProductionSiteTest extends SharedSiteTest {
    private static final String PUBLIC_URL = "https://example.org";

    @Override
    protected String name() {
        return "production";
    }

    @Override
    protected TestDeployment createDeployment(Path directory) {
        // These tests parse megabytes and hash real passwords, so the C2 compiler saves more time than it costs.
        return new TestDeployment(directory)
                .withJvmOption("-XX:TieredStopAtLevel=4")
                .with("PROFILE", "production")
                .with("REGISTRATION", "open")
                .with("PUBLIC_URL", PUBLIC_URL)
                .with("TRUSTED_PROXIES", "127.0.0.1")
                .with("LIMIT_FAILED_SIGN_INS", "0")
                .with("BLUEPRINTS", SampleConfig.allBlueprints());
    }

    @Override
    protected Site publicSite(Site local) {
        return local.withPublicUrl(PUBLIC_URL);
    }
}
