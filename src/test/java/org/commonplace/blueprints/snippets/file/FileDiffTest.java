package org.commonplace.blueprints.snippets.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FileDiffTest {
    @Test
    void changedAddedRenamedAndRemovedFilesAreToldApart() {
        assertThat(FileDiff.between(
                        List.of(file("same", "s\n"), file("edited", "a\nb\n"), file("old", "r\n"), file("gone", "g\n")),
                        List.of(
                                file("same", "s\n"),
                                file("edited", "a\nc\n"),
                                file("new", "r\n"),
                                file("fresh", "f\n"))))
                .containsExactly(
                        new FileDiff("edited", "edited", "@@ -1,2 +1,2 @@\n a\n-b\n+c\n"),
                        new FileDiff("old", "new", ""),
                        new FileDiff(null, "fresh", "@@ -0,0 +1,1 @@\n+f\n"),
                        new FileDiff("gone", null, "@@ -1,1 +0,0 @@\n-g\n"));
    }

    @Test
    void lineEndsAreChangesToo() {
        assertThat(diff("a\n", "a")).endsWith("-a\n+a\n\\ No newline at end of file\n");
        assertThat(diff("a\n", "a\r\n")).endsWith("-a\n+a\r\n");
    }

    @Test
    void textsWithLittleInCommonAreShownAsReplacedAndHugeOnesAreNotCompared() {
        assertThat(diff("x\n" + "a\n".repeat(20_000), "x\n" + "b\n".repeat(20_000)))
                .startsWith("@@ -1,20001 +1,20001 @@\n-x\n");
        assertThat(diff("a\n".repeat(20_000), "a\n".repeat(20_000) + "b\n").lines())
                .hasSize(5);
        assertThat(diff("\n".repeat(200_001), "b")).isNull();
    }

    @Test
    void aPageCarriesOnlySoMuch() {
        assertThat(FileExcerpt.of("a\n\nb", 1)).isEqualTo(new FileExcerpt("a\n\nb", 3, true));
        assertThat(FileExcerpt.of("\n".repeat(50_000), 2))
                .isEqualTo(new FileExcerpt("\n".repeat(10_000), 10_000, false));
        assertThat(FileExcerpt.of("a" + "🎉".repeat(600_000), 1).text()).hasSize(999_999);
    }

    private static String diff(String before, String after) {
        return FileDiff.between(List.of(file("f", before)), List.of(file("f", after)))
                .get(0)
                .diff();
    }

    private static SnippetFile file(String name, String text) {
        return new SnippetFile(name, SnippetLanguage.PLAIN, FileText.utf8(text), "");
    }
}
