package org.commonplace.blueprints.auth;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.TestDeployment;
import org.commonplace.testing.TestMember;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Needs a server of its own, because every shared site can send email. */
@Tag("once")
@Tag("restart")
class WithoutEmailIT {
    private static final String PUBLIC_URL = "https://example.org";

    @Test
    void aTimeZoneCanBeChosen(@TempDir Path directory) {
        try (ServerProcess server = new TestDeployment(directory)
                .with("PROFILE", "production")
                .with("PUBLIC_URL", PUBLIC_URL)
                .start()) {
            TestMember admin = server.awaitReady().withPublicUrl(PUBLIC_URL).admin();

            admin.browser()
                    .get("/auth/notifications")
                    .submit("#time-zone", Map.of("time_zone", "Europe/Berlin"))
                    .expect(303);

            assertThat(admin.api().get("/api/v2/me").string("time_zone")).isEqualTo("Europe/Berlin");
        }
    }
}
