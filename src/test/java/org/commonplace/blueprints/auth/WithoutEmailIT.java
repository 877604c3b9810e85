package org.commonplace.blueprints.auth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.commonplace.testing.ProductionSiteTest;
import org.commonplace.testing.TestMember;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("once")
class WithoutEmailIT extends ProductionSiteTest {
    @Test
    void aTimeZoneCanBeChosen() {
        TestMember member = site.newMember();

        member.browser()
                .get("/auth/notifications")
                .submit("#time-zone", Map.of("time_zone", "Europe/Berlin"))
                .expect(303);

        assertThat(member.api().get("/api/v2/me").string("time_zone")).isEqualTo("Europe/Berlin");
    }
}
