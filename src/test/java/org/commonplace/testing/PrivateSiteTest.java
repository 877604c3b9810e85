package org.commonplace.testing;

import jakarta.json.JsonValue;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Base class for tests of a private site. It closes the shared site for each test, so what earlier tests cached must not show. */
public abstract class PrivateSiteTest extends SubPathSiteTest {
    protected TestMember admin;

    @BeforeEach
    void closeTheSite() {
        admin = site.admin();
        changeSite(Map.of("privacy", "private"));
    }

    @AfterEach
    void reopenTheSite() {
        changeSite(Map.of(
                "privacy",
                "open",
                "hidden_blueprints",
                List.of(),
                "default_visibility",
                JsonValue.NULL,
                "sign_up",
                "default"));
    }

    protected TestResponse changeSite(Map<String, ?> fields) {
        return admin.api().put("/api/v2/admin/site", fields).expect(200);
    }
}
