package org.commonplace.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class OmissionsTest {
    private final Omissions omissions = new Omissions(List.of("# A comment", "", "batch-*", "faces.jar!com/*"));

    @Test
    void aLineNamesWholeModulesOrFilesInOne() {
        assertThat(List.of("batch-core.jar", "faces.jar!com/sun/Page.class")).allMatch(omissions::excludes);
        assertThat(List.of("faces.jar", "faces.jar!jakarta/Page.class", "facesXjar!com/A.class", "a.jar!batch-a"))
                .noneMatch(omissions::excludes);
        omissions.checkAllMatched();
    }

    @Test
    void aLineThatMatchesNothingFailsTheBuild() {
        omissions.excludes("batch-core.jar");

        assertThatThrownBy(omissions::checkAllMatched).hasMessageEndingWith("[faces.jar!com/*]");
    }
}
