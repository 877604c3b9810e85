package org.commonplace.web.request;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultipartPartNameTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            filename="メモ 1.txt"                                  | メモ 1.txt
            filename=plain.txt                                   | plain.txt
            filename="a; b=c.txt"                                | a; b=c.txt
            filename="say %22hi%22.txt"                          | say "hi".txt
            filename="say \\"hi\\".txt"                          | say "hi".txt
            filename="C:\\Users\\sample\\a.txt"                  | a.txt
            filename="../../a.txt"                               | a.txt
            filename="_.txt"; filename*=UTF-8''%C3%A9.txt        | é.txt
            """)
    void aFileIsNamedWithoutItsFolders(String parameter, String name) {
        assertThat(MultipartPartName.of("Content-Disposition: form-data; name=\"file\"; " + parameter))
                .isEqualTo(new MultipartPartName("file", Optional.of(name)));
    }

    @Test
    void aFieldHasNoFileName() {
        assertThat(MultipartPartName.of("content-disposition: form-data; NAME=title"))
                .isEqualTo(new MultipartPartName("title", Optional.empty()));
    }
}
