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

    /** With many members, jobs announce new entries in order. One that an earlier test left would also tell members who join now. */
    protected void awaitEarlierAnnouncements() {
        TestMember reader = site.newMember();
        String last = site.newMember().publishNote("The last one").string("url");
        Await.until(
                "earlier entries have been announced",
                () -> reader.api()
                        .get("/api/v2/notifications")
                        .fieldOfEach("notifications", "url")
                        .contains(last));
    }

    protected TestResponse changeSite(Map<String, ?> fields) {
        return admin.api().put("/api/v2/admin/site", fields).expect(200);
    }
}
