package org.commonplace.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ModuleExclusionsTest {
    private final ModuleExclusions exclusions =
            new ModuleExclusions(List.of("# A comment", "", "batch-*", "faces.jar!com/*"));

    @Test
    void aLineNamesWholeModulesOrFilesInOne() {
        assertThat(List.of("batch-core.jar", "faces.jar!com/sun/Page.class")).allMatch(exclusions::excludes);
        assertThat(List.of("faces.jar", "faces.jar!jakarta/Page.class", "facesXjar!com/A.class", "a.jar!batch-a"))
                .noneMatch(exclusions::excludes);
        exclusions.checkAllMatched();
    }

    @Test
    void aLineThatMatchesNothingFailsTheBuild() {
        exclusions.excludes("batch-core.jar");

        assertThatThrownBy(exclusions::checkAllMatched).hasMessageEndingWith("[faces.jar!com/*]");
    }
}
