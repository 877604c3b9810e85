package org.commonplace.blueprints.snippets.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleMetadata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileTextTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8,false,café 日本",
        "UTF-8,true,café 日本",
        "UTF-16LE,true,日本語",
        "UTF-16BE,true,café",
        "UTF-16LE,false,café au lait",
        "UTF-16BE,false,café au lait",
        "windows-1252,false,“café” costs €3"
    })
    void eachEncodingIsReadAndAnEditKeepsIt(Charset charset, boolean marked, String text) {
        String mark = marked ? "\uFEFF" : "";
        FileText file = FileText.read((mark + text + "\r\n").getBytes(charset), "", "a.txt");
        assertThat(file.charset()).isEqualTo(charset);
        assertThat(file.displayText()).isEqualTo(text + "\n");
        assertThat(file.edited(text + "\nmore\n").bytes()).isEqualTo((mark + text + "\r\nmore\r\n").getBytes(charset));
    }

    @Test
    void aCharacterThatTheOldEncodingLacksMakesTheFileUtf8() {
        assertThat(FileText.read(new byte[] {(byte) 0xE9}, "", "a").edited("é日"))
                .isEqualTo(FileText.utf8("é日"));
    }

    @Test
    void utf8ThatIsCutInACharacterIsStillUtf8() {
        assertThat(FileText.read(Arrays.copyOf("日本語".getBytes(UTF_8), 8), "", "a")
                        .displayText())
                .isEqualTo("日本\uFFFD");
    }

    @Test
    void aNamedEncodingIsUsedOrRefused() {
        byte[] bytes = "日本語".getBytes(Charset.forName("Shift_JIS"));
        assertThat(FileText.read(bytes, "shift_jis", "a").displayText()).isEqualTo("日本語");
        assertThatThrownBy(() -> FileText.read(bytes, "utf-8", "a")).hasMessage("The file is not valid UTF-8");
        assertThatThrownBy(() -> FileText.read(bytes, "no such", "a")).hasMessageContaining("Encoding must be");
    }

    @Test
    void binaryFilesAreRefusedAndTerminalLogsAreNot() {
        byte[] packed = new byte[400];
        new Random(1).nextBytes(packed);
        IntStream.range(0, packed.length).forEach(i -> packed[i] = packed[i] == 0 ? 1 : packed[i]);
        for (byte[] bytes : List.of(
                SampleImages.jpeg(8, 8),
                SampleImages.noise(4),
                packed,
                new byte[64],
                SampleMetadata.ascii("text\0with a NUL in it"))) {
            assertThatThrownBy(() -> FileText.read(bytes, "", "a.txt"))
                    .hasMessageContaining("'a.txt' is a binary file");
        }
        assertThat(FileText.read(SampleMetadata.ascii("\033[31mred\033[0m\b\007\f"), "", "log")
                        .size())
                .isEqualTo(15);
    }

    @Property(seed = "5", tries = 300)
    void textThatComesBackFromABrowserUnchangedKeepsItsBytes(
            @ForAll @Chars({'a', 'é', '\t', '\r', '\n', '\uFEFF'}) String text) {
        FileText file = FileText.utf8(text);
        assertThat(file.edited(file.displayText()).bytes()).isEqualTo(text.getBytes(UTF_8));
        assertThat(file.content()).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "a.PY,,python",
        "Dockerfile,,dockerfile",
        ".bashrc,,bash",
        "run,#!/usr/bin/env python3,python",
        "run,#!/bin/sh,bash",
        "notes,,plaintext",
        "x.tar.json,,json"
    })
    void theLanguageComesFromTheNameOrTheFirstLine(String name, String text, String language) {
        assertThat(SnippetLanguage.detect(name, FileText.utf8(text == null ? "" : text))
                        .id())
                .isEqualTo(language);
    }

    @Test
    void theHighlighterHasEveryLanguage() {
        assertThat(SnippetLanguage.ALL)
                .allMatch(language -> getClass()
                                .getResource("/META-INF/resources/"
                                        + language.grammar().replace("highlightjs/", "highlightjs/11.11.1/"))
                        != null)
                .allMatch(language -> SnippetLanguage.fromId(language.id()).equals(language));
    }
}
