package org.commonplace.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.commonplace.testing.TestDeployment;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests that a registration error stops the start with a one-line message. {@link RegistryTest} covers every message without a server. */
class BlueprintRegistrationIT {
    @TempDir
    Path directory;

    @Test
    @Tag("restart")
    void aClashOfRoutesStopsTheStart() {
        TestDeployment clashing =
                new TestDeployment(directory).withExtensions("guestbook").with("BLUEPRINT_GUESTBOOK_PREFIX", "/blog");

        assertThat(clashing.expectStartFailure())
                .contains("'blog.index' and 'guestbook.index' both answer GET /blog", "another prefix");
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "empty,name is empty",
        "dotted,'a.b'' contains a dot'",
        "repeated,Rename or remove one",
        "requirement,requires 'calendar'"
    })
    void aMistakeInAnExtensionStopsTheStart(String mistake, String message) {
        assertThat(new TestDeployment(directory)
                        .withExtensions("lab")
                        .with("LAB_MISTAKE", mistake)
                        .expectStartFailure())
                .contains(message);
    }
}
