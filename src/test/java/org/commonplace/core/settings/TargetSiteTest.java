package org.commonplace.core.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TargetSiteTest {
    @TempDir
    Path data;

    @Test
    void theSiteIsWhereItLastListenedUnlessASettingSaysOtherwise() throws IOException {
        Files.writeString(data.resolve("operator.key"), "key\n");
        assertThat(target(Map.of())).isEqualTo(new TargetSite(URI.create("http://127.0.0.1:8080"), "key"));

        Files.writeString(data.resolve("site.url"), "http://127.0.0.1:9000/club\n");
        assertThat(target(Map.of()).site()).hasToString("http://127.0.0.1:9000/club");
        assertThat(target(Map.of("PORT", "9001")).site()).hasToString("http://127.0.0.1:9001");
        assertThat(target(Map.of("SITE", "http://localhost:9002/")))
                .isEqualTo(new TargetSite(URI.create("http://localhost:9002"), "key"));
    }

    @Test
    void theOperatorsCredentialNeverLeavesTheMachineUnasked() throws IOException {
        Files.writeString(data.resolve("operator.key"), "key");

        assertThatThrownBy(() -> target(Map.of("SITE", "https://example.org")))
                .hasMessageStartingWith("COMMONPLACE_TOKEN is missing");
        assertThat(target(Map.of("SITE", "https://example.org", "TOKEN", "own")).token())
                .isEqualTo("own");
    }

    private TargetSite target(Map<String, String> settings) {
        return TargetSite.read(new SettingSource(property -> property.equals("commonplace.data")
                ? Optional.of(data.toString())
                : Optional.ofNullable(
                        settings.get(SettingSource.variableOf(property).replace("COMMONPLACE_", "")))));
    }
}
